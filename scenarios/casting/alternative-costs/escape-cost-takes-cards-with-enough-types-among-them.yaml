title: An escape cost takes cards with enough types among them
note: A land, a creature and an instant make three (702.138a).
source: CR 702.138a
tags: [casting, alternative-costs]
cards:
  Tomb Feeder: {type: Creature — Horror, cost: "{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile any number of other cards from your graveyard with three or more card types among them."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    graveyard:
      - {id: goyf, card: Tomb Feeder}
      - {id: forest, card: Forest}
      - {id: bear, card: Moss Bear}
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: goyf, with: [escape]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    goyf: {zone: battlefield}
    forest: {zone: exile}
  unread: []
