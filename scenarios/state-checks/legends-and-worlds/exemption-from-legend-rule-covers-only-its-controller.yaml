title: An exemption from the legend rule covers only its controller
note: Ann's pair is exempt from 704.5j; Bob's is not.
source: CR 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Hall of Echoed Names:
    type: Artifact
    cost: "{4}"
    text: "The \"legend rule\" doesn't apply to permanents you control."
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Maeve of the Fens: {type: Legendary Creature — Elf Druid, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: hall, card: Hall of Echoed Names}
      - {id: mine, card: Orrin the Steadfast, count: 2}
  - name: Bob
    battlefield:
      - {id: kept, card: Maeve of the Fens}
      - {id: spare, card: Maeve of the Fens}
choices:
  - {ask: legend, about: Maeve of the Fens, pick: kept}
expect:
  status: settled
  objects:
    mine: {zone: battlefield}
    kept: {zone: battlefield}
    spare: {zone: graveyard}
  passes: [["704.5j"]]
