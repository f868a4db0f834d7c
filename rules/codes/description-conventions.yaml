en: Description Convention Source Codes
fr-model: Codes sources pour les conventions de description
complete: false
codes: >-
  -rcaa2 -yuppiak aacr amim amremm appm bdrb bps cco ccr cgcrb crlp dacs dcgpm dcrb dcrmb dcrmc
  dcrmg dcrmm dcrmmss dcrms din1505 dmbsb enol estc fobidrtb gihc hmstcn iosr isbd katreg kbsdb kids
  krsb lcmpt local mmlcc ncafnor ncr ncs ohcm pi pn pn ppiak psbo rad rak rakddb rakwb rda rdc rica
  rna rpk sscde vd16 vd17
