title: A state-based action in cleanup opens a round of priority
note: The animation ends (514.2), the Aura falls off (704.5m), and so Ann gets priority (514.3a).
source: CR 514.2, 704.5m, 514.3a
tags: [turn]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol}
      - {id: might, card: Oaken Vigor, attachedTo: idol}
  - name: Bob
turn: {step: end}
effects:
  - {object: idol, text: becomes a 2/2 Golem artifact creature, until: end-of-turn}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: cleanup
  priority: Ann
  objects: {might: {zone: graveyard}}
  passes: [["704.5m"]]
