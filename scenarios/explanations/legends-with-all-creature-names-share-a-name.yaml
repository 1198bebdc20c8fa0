title: Two legends that have the names of all creatures share a name
note: Each has every nonlegendary creature card's name (612.7), so the legend rule applies. A third legend without them stays.
source: CR 612.7, 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Many Masks:
    type: Artifact — Equipment
    text: Equipped creature has all names of nonlegendary creature cards in addition to its name.
  Orla the Quick: {type: Legendary Creature — Human, power: 2, toughness: 2}
  Brannoc the Slow: {type: Legendary Creature — Dwarf, power: 2, toughness: 2}
  Tamsin the Plain: {type: Legendary Creature — Elf, power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: orla, card: Orla the Quick}
      - {id: brannoc, card: Brannoc the Slow}
      - {id: tamsin, card: Tamsin the Plain}
      - {card: Many Masks, attachedTo: orla}
      - {card: Many Masks, attachedTo: brannoc}
  - name: Bob
choices:
  - {ask: legend, pick: orla}
expect:
  objects: {orla: {zone: battlefield}, brannoc: {zone: graveyard}, tamsin: {zone: battlefield}}
  passes: [["704.5j"], ["704.5n"]]
