en: RDA media types
fr-model: Types de média RDA
complete: true
source: rdamedia
codes: >-
  c e g h n p s v x z
terms:
  - { en: computer, fr: informatique }
  - { en: stereographic, fr: stéréoscopique }
  - { en: projected, fr: projeté }
  - { en: microform, fr: microforme }
  - { en: unmediated, fr: sans médiation }
  - { en: microscopic, fr: microscopique }
  - { en: audio, fr: audio }
  - { en: video, fr: vidéo }
  - { en: other, fr-model: autre }
  - { en: unspecified, fr-model: non précisé }
