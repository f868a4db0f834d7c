# The {mnemonics} of MARCMaker and MarcEdit text, as NAME:CODEPOINT in hexadecimal.
# A combining mark precedes its letter. A letter joined to a mark's name ({eacute}) needs no entry.

spacing: >-
  dollar:24 bsol:5C lcub:7B rcub:7D amp:26 apos:27 ast:2A colon:3A comma:2C commat:40 equals:3D excl:21
  gt:3E hyphen:2D lpar:28 lsqb:5B lt:3C num:23 percnt:25 period:2E pipe:7C plus:2B quest:3F quot:22 rpar:29
  rsqb:5D semi:3B sol:2F space:20 spcirc:5E spgrave:60 sptilde:7E spundscr:5F verbar:7C
  AElig:C6 aelig:E6 OElig:152 oelig:153 Dstrok:110 dstrok:111 Lstrok:141 lstrok:142 Ostrok:D8 ostrok:F8
  Ohorn:1A0 ohorn:1A1 Uhorn:1AF uhorn:1B0 THORN:DE thorn:FE ETH:D0 eth:F0 inodot:131 szlig:DF scriptl:2113
  softsign:2B9 mlprime:2B9 hardsign:2BA mlPrime:2BA mlrhring:2BC alif:2BC mllhring:2BB ayn:2BB
  middot:B7 flat:266D sharp:266F reg:AE copy:A9 phono:2117 plusmn:B1 pound:A3 euro:20AC deg:B0 iexcl:A1 iquest:BF
  laquo:AB raquo:BB ldquo:201C rdquo:201D lsquo:2018 rsquo:2019 hellip:2026 ndash:2013 mdash:2014 nbsp:A0
  cent:A2 yen:A5 sect:A7 para:B6 ordf:AA ordm:BA sup1:B9 sup2:B2 sup3:B3 frac14:BC frac12:BD frac34:BE
  times:D7 divide:F7 trade:2122 joiner:200D nonjoin:200C
combining: >-
  hooka:309 grave:300 acute:301 circ:302 tilde:303 macr:304 breve:306 dot:307 uml:308 diaer:308 caron:30C
  ring:30A llig:FE20 rlig:FE21 rcommaa:315 dblac:30B candra:310 cedil:327 ogon:328 hookr:328 dotb:323
  dbldotb:324 ringb:325 dblunder:333 under:332 commab:326 hookl:326 rcedil:31C breveb:32E ldbltil:FE22
  rdbltil:FE23 commaa:313
