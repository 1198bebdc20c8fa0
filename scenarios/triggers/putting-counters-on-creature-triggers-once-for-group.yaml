title: Putting counters on a creature triggers once for the group
note: "\"One or more\" makes three counters one occurrence (603.2c)."
source: CR 603.2c
tags: [triggers]
cards:
  Tally Beetle:
    type: Creature — Insect
    cost: "{G}"
    power: 1
    toughness: 1
    text: Whenever one or more +1/+1 counters are put on this creature, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: tally, card: Tally Beetle}
  - name: Bob
actions:
  - counters: {to: tally, kind: "+1/+1", change: 3}
  - counters: {to: tally, kind: charge, change: 1}
expect:
  status: settled
  stack: [tally]
