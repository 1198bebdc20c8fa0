title: A token that enters attacking is given a defender
note: Its controller chooses what it attacks (508.4), and it deals damage there.
source: CR 508.4
tags: [combat, attacking]
cards:
  Horn Blower:
    type: Creature — Soldier
    cost: "{2}{W}"
    power: 2
    toughness: 2
    text: Whenever this creature attacks, create a 1/1 white Soldier creature token that's tapped and attacking.
players:
  - name: Ann
    battlefield:
      - {id: caller, card: Horn Blower}
  - name: Bob
  - name: Cat
actions:
  - attack: {caller: Bob}
  - advance: combat-damage
choices:
  - {ask: defender, pick: Cat}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}, Cat: {life: 19}}
