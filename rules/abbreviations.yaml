# Words after which a period is part of the data. Case does not matter, and the period is left out.
# Single letters, words without a vowel and dotted forms (J.-C., S.p.A.) are recognized without a list.
# A word that is also a common whole word (art, man, pays) is left out, or its faults would pass unseen.

words:
  english: >-
    abp acad acc adm admin agric alta amer anon app approx apr arch arr assn assoc asst aug auth ave bart
    bibl biog bp brig bro bros bull ca capt cent cf chap chem cir co col coll comdr comm comp conf cong
    corp dec dept depts dir dist div doc dr ed eds educ encl eng engr esq est et etc exp feb fig fl gen
    geol gov govt hist hon hosp illus inc incl ind inst intl introd jan jr jun lab lieut ltd maj math
    meas med messrs misc mr mrs ms mss mt mts mus nat natl no nos nov oct op opp orch pa ph phil philos pres
    prof prov pseud pt pte pts pty pub publ regt rep rept ret rev sci sec sect sen sept ser sess sgt soc
    sr st sta ste supp suppl supt tech ter terr theol tr trans transl twp unacc univ var ver viz vol vols vs
  english-places: >-
    ala ariz ark calif colo conn del fla ga ill kan kans ky la mass md me mich minn miss mo mont neb nebr
    nev nfld okla ont or oreg que qué qld sask tas tenn tex va vic vt wash wis wisc wyo
  english-countries: >-
    aust belg can eng ger gt ire mex neth scot switz
  english-forenames: >-
    alex benj chas edw eliz fred fredk geo jas jno jos robt sam saml theo thos wm yu iu ia ya ju ja mohd
  french: >-
    ap apr arrond av avr boul bd chap cie coll collab corr déc dép dép't dept dess éd édit env févr fasc
    gouv impr janv juil juill lib libr litt mgr mlle mme ms no nouv part pér préf réd rév sér suiv suppl
    trad vol
  german: >-
    abt abth allg anh anm aufl ausg bd bde bearb bes betr bez chr dipl dr eingetr erg erl ev evang ff fort
    gebr geb gem ges gest hrsg habil hl ing iur jh jhdt jur kath kgl königl kr landkr lfg med nachf nat nr
    oec pol präs rer rhld sen slg sog str stud techn theol usw verf verl vet westf württ
  other: >-
    aps arq avv bv cia cía comp dott dra drs dna edit esp gral hnos ing ir izd jaarg lda lic ltda nv pbro
    prof sa sig sra srta sto ul vda

# Languages of cataloguing that write an ordinal with a period (Friedrich II., 3.).
ordinal-period: [cze, dan, est, fin, ger, hrv, hun, ice, lav, nno, nob, nor, pol, slo, slv, srp, tur]
