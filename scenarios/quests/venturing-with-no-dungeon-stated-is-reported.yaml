title: Venturing with no dungeon stated is reported
note: A position says which dungeons a player owns.
source: CR 309.2
tags: [quests]
cards:
  Step Inside: {type: Sorcery, cost: '{1}', text: Venture into the dungeon.}
players:
  - name: Ann
    hand:
      - {id: it, card: Step Inside}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  unread: [it]
  question: null
