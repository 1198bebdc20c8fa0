title: A Human is no target for mutate
note: It needs a non-Human creature (702.140a).
source: CR 702.140a
tags: [casting, alternative-costs, near-miss]
cards:
  Shifting Cat: {type: Creature — Cat, cost: "{3}{G}", power: 3, toughness: 3, text: "Mutate {1}{G}"}
  Gate Guard: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: mut, card: Shifting Cat}
    battlefield:
      - {id: man, card: Gate Guard}
  - name: Bob
actions:
  - cast: {player: Ann, object: mut, with: [mutate], targets: [man]}
expect:
  status: settled
  refused: [1]
  unread: []
