title: A Fortification stays on a land
note: A land is its legal host (301.6), so neither 704.5n nor 704.5p applies.
source: CR 301.6, 704.5n, 704.5p
tags: [state-checks, attachments, near-miss]
cards:
  Stake Fence:
    type: Artifact — Fortification
    cost: "{2}"
    text: |-
      Fortified land has indestructible.
      Fortify {2}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
      - {id: fort, card: Stake Fence, attachedTo: forest}
  - name: Bob
actions:
  - destroy: forest
expect:
  status: settled
  objects: {forest: {zone: battlefield}, fort: {attachedTo: forest}}
  passes: []
