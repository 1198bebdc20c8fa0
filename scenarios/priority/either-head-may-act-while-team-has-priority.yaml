title: Either head may act while the team has priority
note: Teams have priority (805.5), and Bob may act while his team has it (805.5a).
source: CR 805.5, 805.5a
tags: [priority]
variants: [two-headed-giant]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - {name: Ann, team: North}
  - name: Bob
    team: North
    hand:
      - {id: bear, card: Bramble Bruin}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - cast: {player: Bob, object: bear}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield}}
