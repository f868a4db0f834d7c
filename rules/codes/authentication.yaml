en: MARC Authentication Action Code List
fr-model: Liste MARC des codes d'authentification
complete: false
codes: >-
  anuc croatica cyac dc dhca dlr gamma gils gnd1 gnd2 gnd3 gnd4 gnd5 gnd6 gnd7 isds/c issnuk
  lacderived lc lcac lccopycat lccopycat-nm lcd lcderive lchlas lcllh lcnccp lcnitrate lcnuc lcode
  msc natgaz nbr nlc nlmcopyc norbibl nsdp nst ntccf nznb pcc premarc reveal sanb scipio toknb
  ukblcatcopy ukblderived ukblproject ukblsr ukscp xisds/c xissnuk xlc xnlc xnsdp
