title: A creature whose own text forbids counters enters without another card's
note: >-
  Entering with counters is having them put on it (122.6), and the Eel's own "can't" is looked at as it enters
  (614.17d). The Elk gets its two.
source: CR 122.6, 614.17d
tags: [entering]
cards:
  Rich Pasture:
    type: Enchantment
    cost: '{3}{G}'
    text: Each creature you control enters with two additional +1/+1 counters on it.
  Oiled Eel:
    type: Creature — Fish
    cost: '{1}{U}'
    power: 3
    toughness: 2
    text: Oiled Eel can't have counters put on it.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - Rich Pasture
    hand:
      - {id: eel, card: Oiled Eel}
      - {id: elk, card: Dale Elk}
  - name: Bob
actions:
  - cast: {player: Ann, object: eel}
  - resolve: all
  - cast: {player: Ann, object: elk}
  - resolve: all
expect:
  objects: {eel: {zone: battlefield, counters: {}}, elk: {counters: {+1/+1: 2}}}
