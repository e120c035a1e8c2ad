<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written illustrations, each with typical mistakes. See README.md. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">old-correction</controlfield>
    <controlfield tag="008">260101s1757    fr            000 0 fre d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Pensées philosophiques.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Londres [i.e. Paris] :</subfield><subfield code="b">[publisher not identified],</subfield><subfield code="c">1757.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">[4], 136 pages ;</subfield><subfield code="c">16 cm (12mo)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">The imprint is false; the typography is Parisian.</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">no-grounds</controlfield>
    <controlfield tag="008">260101s1770    ne            000 0 fre d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Système de la nature.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Londres [that is, Amsterdam] :</subfield><subfield code="b">[publisher not identified],</subfield><subfield code="c">1770.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">2 volumes ;</subfield><subfield code="c">21 cm (8vo)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">old-abbreviations</controlfield>
    <controlfield tag="008">260101s1759    xx            000 0 fre d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Candide, ou, L'optimisme.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">[S.l. :</subfield><subfield code="b">s.n.],</subfield><subfield code="c">1759.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">237, [3] p. ;</subfield><subfield code="c">17 cm (12mo)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">no-arabic-year</controlfield>
    <controlfield tag="008">260101s1543    gw            000 0 lat d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">De reuolutionibus orbium coelestium libri VI.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Norimbergae :</subfield><subfield code="b">Apud Ioh. Petreium,</subfield><subfield code="c">M. D. XLIII.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">[6], 196 leaves ;</subfield><subfield code="c">27 cm (fol.)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">old-conjecture</controlfield>
    <controlfield tag="008">260101s1768    ne            000 0 fre d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Traité des trois imposteurs.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">[Amsterdam]? :</subfield><subfield code="b">[publisher not identified],</subfield><subfield code="c">[ca. 1768]</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">152 pages ;</subfield><subfield code="c">17 cm (8vo)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Place of publication and date of publication conjectured from the ornaments.</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">false-printer</controlfield>
    <controlfield tag="008">260101s1670    ne            000 0 lat d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Tractatus theologico-politicus.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Amstelodami :</subfield><subfield code="b">[publisher not identified],</subfield><subfield code="c">1670.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="3"><subfield code="a">Hamburgi [i.e. Amsterdam] :</subfield><subfield code="b">Typis Henrici Künraht</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">[12], 233, [1] pages ;</subfield><subfield code="c">20 cm (4to)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">printer-only</controlfield>
    <controlfield tag="008">260101s1623    enk           000 0 eng d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Mr. William Shakespeares comedies, hiſtories, &amp; tragedies.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="3"><subfield code="a">London :</subfield><subfield code="b">Printed by Isaac Iaggard, and Ed. Blount,</subfield><subfield code="c">1623.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">[18], 303, [1], 232, 399 pages ;</subfield><subfield code="c">33.5 cm (folio)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">unclosed</controlfield>
    <controlfield tag="008">260101s1640    mau           000 0 eng d</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="e">dcrmr</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="4"><subfield code="a">The whole booke of Psalmes.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">[Cambridge :</subfield><subfield code="b">Stephen Day,</subfield><subfield code="c">1640.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">296 unnumbered pages ;</subfield><subfield code="c">18 cm (4to)</subfield></datafield>
    <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
    <datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Imprint supplied from the history of the first press in the colony.</subfield></datafield>
  </record>
</collection>
