en: Genre/Form Code and Term Source Codes
fr-model: Codes sources pour les codes et termes de genre/forme
complete: false
includes: [subject-sources]
codes: >-
  aatnor alett amg barngf bdrc bellobv bgtchm buscxf cbk cgndb cjh coarrt dct doll estc fbg fgtpcm
  ftamc gatbeg gemppg gmd gmgpc gnd gnd-carrier gnd-content gnd-music gpn gsafd gsso gtlm gtmm gttg
  idref isbdcontent isbdmedia lcgft lcmpt lobt marccarrier marccategory marcform marcgt marcsmd
  migfg mim msupplcont mts musvok-sf muzeukv nbdbgf ncrbs ncrcarrier ncrcontent ncrcpc ncrfs ncrft
  ncrmat ncrmedia ncrpm ncrpo ncrrm ncrtr ncrvf ndlgft ngl nimafc nlggf nmc nom nskzs ntsf nzcoh
  oabt olacvggt peakbag proysen radfg rbbin rbgenr rbmscv rbpap rbpri rbprov rbpub rbtyp rda rdaabf
  rdaar rdabf rdabs rdacarrier rdacc rdaco rdacontent rdacpc rdact rdaep rdafmn rdafnm rdafr rdafs
  rdaft rdagen rdagrp rdagw rdaill rdalay rdamat rdamedia rdami rdamt rdapf rdapm rdapo rdare rdarm
  rdarr rdasco rdaspc rdatb rdatc rdatr rdavf reveal rvmgf saogf sgp slm tept tgfbne tgfc thema tpro
  tsaij vgmsgg vgmsng
obsolete: >-
  marccontent marcmedia
