en: RDA content types
fr-model: Types de contenu RDA
complete: true
source: rdacontent
codes: >-
  cod cop crd crf cri crm crn crt ntm ntv prm snd spw sti tcf tci tcm tcn tct tdf tdi tdm txt xxx
  zzz
terms:
  - { en: performed movement, fr: mouvement exécuté }
  - { en: computer dataset, fr: données informatiques }
  - { en: computer program, fr: programme informatique }
  - { en: cartographic dataset, fr: données cartographiques }
  - { en: cartographic three-dimensional form, fr: forme cartographique tridimensionnelle }
  - { en: cartographic image, fr: image cartographique }
  - { en: cartographic moving image, fr: image cartographique animée }
  - { en: cartographic tactile three-dimensional form, fr: forme cartographique tridimensionnelle tactile }
  - { en: cartographic tactile image, fr: image cartographique tactile }
  - { en: notated music, fr: musique notée }
  - { en: notated movement, fr: mouvement noté }
  - { en: performed music, fr: musique exécutée }
  - { en: sounds, fr: sons }
  - { en: spoken word, fr: parole énoncée }
  - { en: still image, fr: image fixe }
  - { en: tactile three-dimensional form, fr: forme tridimensionnelle tactile }
  - { en: tactile image, fr: image tactile }
  - { en: tactile notated music, fr: musique notée tactile }
  - { en: tactile notated movement, fr: mouvement noté tactile }
  - { en: tactile text, fr: texte tactile }
  - { en: three-dimensional form, fr: forme tridimensionnelle }
  - { en: two-dimensional moving image, fr: image animée bidimensionnelle }
  - { en: three-dimensional moving image, fr: image animée tridimensionnelle }
  - { en: text, fr: texte }
  - { en: other, fr-model: autre }
  - { en: unspecified, fr-model: non précisé }
