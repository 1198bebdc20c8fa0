title: An Aura that transforms into a creature comes off and stays
note: It is no longer an Aura, so 704.5p applies and 704.5m does not.
source: CR 704.5p, 704.5m
tags: [state-checks, attachments]
cards:
  Hex of Suckers:
    type: Enchantment — Aura Curse
    cost: "{2}{B}"
    text: |-
      Enchant player
      {2}: Transform this Aura.
    back: {name: Bloated Sucker, type: Creature — Leech, colors: [B], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: leechaura, card: Hex of Suckers, attachedTo: Bob}
  - name: Bob
actions:
  - activate: {player: Ann, object: leechaura}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {leechaura: {zone: battlefield, face: back, attachedTo: null}}
  passes: [["704.5p"]]
