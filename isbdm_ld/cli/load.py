import click


@click.command()
def load():
    pass
