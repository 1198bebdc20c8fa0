title: Unpreventable damage still gives the counters that go with prevention
note: The damage is dealt and the added effect happens (615.12) before 704.5g is checked.
source: CR 615.12, 704.5g
tags: [state-checks, creatures]
cards:
  Scarred Champion:
    type: Creature — Human
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: If damage would be dealt to this creature, prevent that damage and put that many +1/+1 counters on it.
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
players:
  - name: Ann
    battlefield:
      - {id: jared, card: Scarred Champion}
      - {id: spite, card: Raw Nerve}
  - name: Bob
actions:
  - damage: {to: jared, amount: 3}
expect:
  status: settled
  objects: {jared: {zone: battlefield, damage: 3, counters: {"+1/+1": 3}}}
  passes: []
