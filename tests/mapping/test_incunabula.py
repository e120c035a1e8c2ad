"""Records of a catalogue of incunabula: its remarks are no part of a title, and it may deny its own heading."""

import pytest
from helpers import only, record

from isbdm_ld.vocabulary.elements import Element as E


def incunable(title, *lines, printers="Jenson"):
    made = record(f"245 00 $a{title}", f"260 __ $aVenice$b{printers}$c1480", *lines, form="u")
    return only(made)


@pytest.mark.parametrize(
    ("title", "proper", "work"),
    [
        ("De officiis; De amicitia", "De officiis", "De officiis"),
        ("Summa I; II; III", "Summa I; II; III", "Summa I; II; III"),
        ("Regula. Testamentum", "Regula", "Regula"),
        ("Legenda S. Annae", "Legenda S. Annae", "Legenda S. Annae"),
        ("Sermones. Pars hiemalis", "Sermones. Pars hiemalis", "Sermones. Pars hiemalis"),
        ("Consilia. With additions by Petrus", "Consilia", "Consilia"),
        ("Comoediae. Ed & Comm: Petrus", "Comoediae", "Comoediae"),
        ("Indulgentia 1480. For the abbey", "Indulgentia 1480", "Indulgentia 1480. For the abbey"),
        ("Vita Christi [Dutch] Tboeck vanden leven", "Tboeck vanden leven", "Vita Christi"),
        ("Vita (i.e., Petrus: Epistola) [Italian] La vita. Add: Detti", "La vita", "Vita"),
        ("In Psalmum L (51) Miserere", "In Psalmum L Miserere", "In Psalmum L Miserere"),
        ("Super sexto (II)", "Super sexto", "Super sexto (II)"),
        ("Epistolae (With a letter of Guarinus)", "Epistolae", "Epistolae"),
        ("Sermones in Job. Ed. and tr: Lilius", "Sermones in Job", "Sermones in Job"),
        ("Convivia duo. With 'Errores'", "Convivia duo", "Convivia duo"),
        ("Disceptatio (et carmina) oratorum", "Disceptatio oratorum", "Disceptatio oratorum"),
        ("Epistola ad Tiberium. (Pseudo-) Lentulus: Epistola", "Epistola ad Tiberium", "Epistola ad Tiberium"),
        ("De doloribus B.V.M.. Officium", "De doloribus B.V.M.", "De doloribus B.V.M."),
        ("Psalterium [Dutch:] Die Souter", "Die Souter", "Psalterium"),
        ("[Elegantiolae:] Libellus. Add: Epistola", "Libellus", "Elegantiolae"),
        ("[Scriptores rei rusticae :] Cato: De re rustica", "Scriptores rei rusticae", "Scriptores rei rusticae"),
        ("[Vita Christi. German :] Das Leben", "Das Leben", "Vita Christi"),
        ("Erotemata [Greek] With the translation of Petrus", "Erotemata", "Erotemata"),
    ],
)
def test_the_title_proper_is_the_first_works_own(title, proper, work):
    read = incunable(title)
    assert read[E.TITLE_PROPER] == [proper]
    assert read[E.WORK_EMBODIED] == [work]
    assert read[E.NOTE_ON_TITLE_STATEMENT] == [f"Title as catalogued: {title}"]


@pytest.mark.parametrize(
    ("note", "is_denied"),
    [
        ("Pseudo- Petrus (GW)", True),
        ("GW and IDL: Pseudo-Petrus", True),
        ("Pseudo-Plato", False),
        ("Add: Pseudo-Petrus: Soliloquia", False),
        ("Erroneously ascribed to Petrus de Roe. The author is unknown", True),
        ("Erroneously ascribed to Petrus de Poe", False),
        ("The opening work is wrongly attributed to Petrus, being a tract of Simon", True),
        ("Often printed under his name; the author is Simon de Poe", True),
        ("The author is probably Simon de Poe", False),
        ("The true author is Simon de Poe", True),
        ("The true author is Petrus de Roe", False),
        ("The Summa is in fact by Simon de Poe", True),
        ("The Tabula is in fact by Simon de Poe", False),
    ],
)
def test_a_note_may_deny_the_author(note, is_denied):
    read = incunable("Summa", "100 0_ $aPetrus de Roe", f"500 __ $a{note}")
    assert read[E.WORK_EMBODIED] == ["Summa" if is_denied else "Petrus de Roe. Summa"]


def test_a_partner_after_a_town_of_origin_is_another_printer():
    read = incunable("Summa", printers="Petrus de Roe, de Asula and Simon de Poe")
    assert read[E.PUBLISHER_AGENT] == ["Petrus de Roe, de Asula", "Simon de Poe"]


@pytest.mark.parametrize(("date", "title"), [("undated", "Historie"), ("1796", "Historia Historie")])
def test_an_undated_book_with_a_citation_is_taken_for_an_incunable(date, title):
    made = record("245 00 $aHistoria [Dutch] Historie", f"260 __ $aAntwerp$c{date}", "510 4_ $aCamp$c1387", form="u")
    assert only(made)[E.TITLE_PROPER] == [title]
