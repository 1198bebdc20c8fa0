title: The legend rule waits for its controller's answer
note: Bob has to choose (704.5j), and nothing in the pass happens until he has (704.3).
source: CR 704.5j, 704.3
tags: [state-checks, legends-and-worlds]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
    battlefield:
      - {id: older, card: Orrin the Steadfast}
      - {id: newer, card: Orrin the Steadfast}
expect:
  status: waiting
  question: {ask: legend, about: Orrin the Steadfast, player: Bob}
  objects:
    older: {zone: battlefield}
    newer: {zone: battlefield}
    bear: {zone: battlefield}
