title: An ability triggers from the graveyard when it says so
note: It works only there (113.6m), so the copy on the battlefield stays silent.
source: CR 113.6m
tags: [triggers]
cards:
  Smouldering Hen:
    type: Creature — Phoenix
    cost: "{2}{R}"
    power: 2
    toughness: 2
    text: At the beginning of your upkeep, return this card from your graveyard to your hand.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: alive, card: Smouldering Hen}
    graveyard:
      - {id: dead, card: Smouldering Hen}
actions:
  - advance: upkeep
expect:
  status: settled
  stack: [dead]
