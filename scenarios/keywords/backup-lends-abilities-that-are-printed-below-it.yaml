title: Backup lends the abilities that are printed below it
note: >-
  The Bear gets the counter, flying and lifelink, but not vigilance.
source: CR 702.165a
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Wing Sergeant:
    type: Creature — Angel
    cost: '{3}{W}'
    power: 2
    toughness: 2
    text: "Vigilance\nBackup 1\nFlying\nLifelink"
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: medic, card: Wing Sergeant}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: medic}}
  - {resolve: all}
choices:
  - {ask: targets, about: medic, pick: [bear]}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {power: 3, keywords: [flying, lifelink]}, medic: {power: 2, toughness: 2}}
