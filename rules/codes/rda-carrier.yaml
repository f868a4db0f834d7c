en: RDA carrier types
fr-model: Types de support matériel RDA
complete: true
source: rdacarrier
codes: >-
  ca cb cd ce cf ch ck cr cz eh es ez gc gd gf gs gt ha hb hc hd he hf hg hh hj hz mc mf mo mr mz na
  nb nc nn no nr nz pp pz sb sd se sg si sq ss st sw sz vc vd vf vr vz zu
terms:
  - { en: computer tape cartridge, fr: cartouche de bande informatique }
  - { en: computer chip cartridge, fr: cartouche à puce informatique }
  - { en: computer disc, fr: disque informatique }
  - { en: computer disc cartridge, fr: cartouche de disque informatique }
  - { en: computer tape cassette, fr: cassette de bande informatique }
  - { en: computer tape reel, fr: bobine de bande informatique }
  - { en: computer card, fr: carte informatique }
  - { en: online resource, fr: ressource en ligne }
  - { en: other, fr-model: autre }
  - { en: stereograph card, fr: carte stéréoscopique }
  - { en: stereograph disc, fr: disque stéréoscopique }
  - { en: other, fr-model: autre }
  - { en: filmstrip cartridge, fr: cartouche de film fixe }
  - { en: filmslip, fr: film fixe court }
  - { en: filmstrip, fr: film fixe }
  - { en: slide, fr: diapositive }
  - { en: overhead transparency, fr: transparent pour rétroprojecteur }
  - { en: aperture card, fr: carte à fenêtre }
  - { en: microfilm cartridge, fr: cartouche de microfilm }
  - { en: microfilm cassette, fr: cassette de microfilm }
  - { en: microfilm reel, fr: bobine de microfilm }
  - { en: microfiche, fr: microfiche }
  - { en: microfiche cassette, fr: cassette de microfiches }
  - { en: microopaque, fr: micro-opaque }
  - { en: microfilm slip, fr: microfilm court }
  - { en: microfilm roll, fr: rouleau de microfilm }
  - { en: other, fr-model: autre }
  - { en: film cartridge, fr: cartouche de film }
  - { en: film cassette, fr: cassette de film }
  - { en: film roll, fr: rouleau de film }
  - { en: film reel, fr: bobine de film }
  - { en: other, fr-model: autre }
  - { en: roll, fr: rouleau }
  - { en: sheet, fr: feuille }
  - { en: volume, fr: volume }
  - { en: flipchart, fr: tableau à feuilles mobiles }
  - { en: card, fr: fiche }
  - { en: object, fr: objet }
  - { en: other, fr-model: autre }
  - { en: microscope slide, fr: lame pour microscope }
  - { en: other, fr-model: autre }
  - { en: audio belt, fr: courroie audio }
  - { en: audio disc, fr: disque audio }
  - { en: audio cylinder, fr: cylindre audio }
  - { en: audio cartridge, fr: cartouche audio }
  - { en: sound-track reel, fr: bobine de piste sonore }
  - { en: audio roll, fr: rouleau audio }
  - { en: audiocassette, fr: cassette audio }
  - { en: audiotape reel, fr: bobine de bande audio }
  - { en: audio wire reel, fr: bobine de fil audio }
  - { en: other, fr-model: autre }
  - { en: video cartridge, fr: cartouche vidéo }
  - { en: videodisc, fr: vidéodisque }
  - { en: videocassette, fr: cassette vidéo }
  - { en: videotape reel, fr: bobine de bande vidéo }
  - { en: other, fr-model: autre }
  - { en: unspecified, fr-model: non précisé }
