title: Creatures made legendary by an effect obey the legend rule
note: Rule 704.5j reads current supertypes (613.1d).
source: CR 704.5j, 613.1d
tags: [state-checks, legends-and-worlds]
cards:
  Sudden Renown: {type: Enchantment, cost: "{2}{W}", text: Creatures you control are legendary.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: fame, card: Sudden Renown}
      - {id: first, card: Bramble Bruin}
      - {id: second, card: Bramble Bruin}
  - name: Bob
choices:
  - {ask: legend, about: Bramble Bruin, pick: first}
expect:
  status: settled
  objects: {first: {zone: battlefield}, second: {zone: graveyard}}
  passes: [["704.5j"]]
