title: An exemption for tokens leaves a single card alone
note: The token is outside 704.5j, so the card has nothing to clash with.
source: CR 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Parade of Doubles:
    type: Enchantment
    cost: "{3}{R}"
    text: "The \"legend rule\" doesn't apply to tokens you control."
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: cadre, card: Parade of Doubles}
      - {id: hero, card: Orrin the Steadfast}
      - {id: double, card: Orrin the Steadfast, token: true}
  - name: Bob
expect:
  status: settled
  objects: {hero: {zone: battlefield}, double: {zone: battlefield}}
  passes: []
