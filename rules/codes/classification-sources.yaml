en: Classification Scheme Source Codes
fr-model: Codes sources pour les systèmes de classification
complete: false
codes: >-
  accs acmccs agift agricola agrissc anscr ardocs asb azdocs bar bcl bcmc bisacsh bizga bkl bliss
  blissc blsrissc bsbddc bwlb cacodoc cadocs ccd ccpgq cddir celex chfbn cidades cjurrom clc
  clutscny cmedlit codocs cscjb cslj cstud cutterec ddc ddc1 ddc10 ddc11 ddc12 ddc13 ddc14 ddc15
  ddc16 ddc17 ddc18 ddc19 ddc2 ddc20 ddc21 ddc22 ddc23 ddc3 ddc4 ddc5 ddc6 ddc7 ddc8 ddc9 dfg
  dhb-jdgklass dk5s dopaed egedeklass ekl farl farma fcps fiaf fid finagri fivr fivs flarch fldocs
  fna fnb frtav gadocs gccn geothes gestsk gfdc ghbs iadocs iconclass ics ifzs inspec ipc isced
  ivdcc jelc jstormcs kab kfmod kktb knt ksdocs kssb kuvacs laclaw ladocs lcc lndn loovs methepp
  mf-klass midocs misklass mmlcc modocs moys mpilcs mpkkl msc msdocs mtlc mu naics nasasscg nb
  nbdocs ncdocs ncsclt nhcp nicem niv njb nlm nmdocs no-ujur-cmr no-ujur-cnip no-ureal-ca
  no-ureal-cb no-ureal-cg noterlyd nvdocs nwbib nydocs ohdocs okdocs oosk ordocs padocs pcesm pcev
  pcjv pim pssppbkj rich ridocs rilm roy rpb rswk rubbk rubbkd rubbkk rubbkm rubbkmv rubbkn rubbknp
  rubbko rubbks rueskl rugasnti rvk sbb scdocs scia sddocs sdnb sfb siblcs siso skb smm srnlc ssd
  ssgn sswd stub suaslc sudocs swank taikclas taykl teatkl thema txdocs tykoma ubtkl/2 ubtkl2 udc
  uef undocs upsylon usgslcs utdocs utk utklklass utklklassex veera vsiso wadocs whulcs widocs
  wydocs ykl z zdbs
