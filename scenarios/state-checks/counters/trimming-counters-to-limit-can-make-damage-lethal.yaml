title: Trimming counters to a limit can make damage lethal
note: Three +1/+1 counters go (704.5r), leaving a 3/3 with 3 damage for 704.5g.
source: CR 704.5r, 704.5g
tags: [state-checks, counters]
cards:
  Potted Treant:
    type: Creature — Treefolk
    cost: "{G}"
    power: 1
    toughness: 1
    text: This creature can't have more than two +1/+1 counters on it.
players:
  - name: Ann
    battlefield:
      - {id: bonsai, card: Potted Treant, counters: {"+1/+1": 5}, damage: 3}
  - name: Bob
expect:
  status: settled
  objects: {bonsai: {zone: graveyard}}
  passes: [["704.5r"], ["704.5g"]]
