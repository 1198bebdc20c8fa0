title: The newer of one player's two Roles stays
note: The older Role goes to the graveyard (704.5z) and, being a token, vanishes (704.5d).
source: CR 704.5z, 704.5d
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Brute's Part:
    type: Enchantment — Aura Role
    cost: "{R}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+0.
  Squire's Part:
    type: Enchantment — Aura Role
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: brute, card: Brute's Part, token: true, attachedTo: bear, timestamp: 8}
      - {id: squire, card: Squire's Part, token: true, attachedTo: bear, timestamp: 4}
  - name: Bob
expect:
  status: settled
  objects:
    squire: {zone: gone}
    brute: {zone: battlefield}
    bear: {power: 4, toughness: 2}
  passes: [["704.5z"], ["704.5d"]]
