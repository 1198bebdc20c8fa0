title: Small damage is raised, and a spell with a large X is not prevented
source: CR 614.1a, 615.12
tags: [replacement]
cards:
  Ember Idol: {type: Creature — God, cost: '{R}', power: 4, toughness: 4, text: "If a red source you control would deal an amount of noncombat damage less than this creature's power to an opponent, that source deals damage equal to this creature's power instead."}
  Sure Flame: {type: Sorcery, cost: '{X}{R}', text: "Sure Flame deals X damage to any target.\nIf X is 5 or more, this spell can't be countered and the damage can't be prevented."}
  Mist Wall: {type: Creature — Wall, power: 0, toughness: 1, text: Prevent all damage that would be dealt to this creature.}
  Cinder Dart: {type: Instant, cost: '{R}', text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    battlefield: [Ember Idol]
    hand: [{id: dart, card: Cinder Dart}, {id: small, card: Sure Flame}, {id: large, card: Sure Flame}]
  - name: Bob
    battlefield: [{id: one, card: Mist Wall}, {id: two, card: Mist Wall}]
actions:
  - {cast: {player: Ann, object: dart, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: small, targets: [one], x: 4}}
  - {resolve: all}
  - {cast: {player: Ann, object: large, targets: [two], x: 5}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  players: {Bob: {life: 16}}
  objects: {one: {zone: battlefield}, two: {zone: graveyard}}
