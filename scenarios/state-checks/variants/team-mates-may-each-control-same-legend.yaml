title: Team-mates may each control the same legend
note: They do not share control (810.5), so 704.5j does not apply.
source: CR 810.5, 704.5j
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    team: North
    battlefield:
      - {id: mine, card: Orrin the Steadfast}
  - name: Bob
    team: North
    battlefield:
      - {id: theirs, card: Orrin the Steadfast}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
expect:
  status: settled
  objects: {mine: {zone: battlefield}, theirs: {zone: battlefield}}
  passes: []
