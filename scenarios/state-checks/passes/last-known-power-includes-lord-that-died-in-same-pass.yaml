title: Last known power includes a lord that died in the same pass
note: The trigger reads the state from before the whole pass (704.8), in which the creature was a 3/3.
source: CR 704.8
tags: [state-checks, passes]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Honey Elder:
    type: Creature — Bear
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: When this creature dies, you gain life equal to its power.
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: elder, card: Honey Elder, damage: 3}
  - name: Bob
actions:
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 23}}
  passes: [["704.5g"]]
