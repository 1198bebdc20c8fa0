title: A player's loss triggers an ability of a survivor
note: Cat's loss by 704.5a is an event that abilities can see (603.9).
source: CR 704.5a, 603.9
tags: [triggers]
cards:
  Patient Heir:
    type: Creature — Noble
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: Whenever a player loses the game, put three +1/+1 counters on this creature.
players:
  - name: Ann
    battlefield:
      - {id: heir, card: Patient Heir}
  - name: Bob
  - {name: Cat, life: 0}
actions:
  - resolve: all
expect:
  status: settled
  objects: {heir: {counters: {"+1/+1": 3}}}
  passes: [["704.5a"]]
