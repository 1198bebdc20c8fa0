title: An opponent who blights puts the counters themselves
note: Ann's ability waits for counters that she puts.
source: CR 701.68a
tags: [counters]
cards:
  Spreading Rot: {type: Sorcery, cost: '{1}', text: Each opponent blights 1.}
  Rot Jar: {type: Artifact, cost: '{1}', text: 'Whenever you put one or more -1/-1 counters on a creature, you gain 3 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: jar, card: Rot Jar}
    hand:
      - {id: it, card: Spreading Rot}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {power: 2}
  players:
    Ann: {life: 20}
  unread: []
  question: null
