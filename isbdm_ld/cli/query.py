import click


@click.command()
def query():
    pass
