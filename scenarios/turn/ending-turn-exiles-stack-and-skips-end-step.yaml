title: Ending the turn exiles the stack and skips the end step
note: >-
  The Spark and the Dusk are exiled (724.1b), the Bell never triggers (724.1e), and the cleanup step ends the bonus.
  No damage is dealt.
source: CR 724.1
tags: [turn]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Evening Bell: {type: Artifact, cost: '{2}', text: 'At the beginning of your end step, you gain 3 life.'}
  Brief Growth: {type: Instant, cost: '{G}', text: Target creature gets +3/+3 until end of turn.}
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
  Sudden Dusk: {type: Instant, cost: '{4}{U}', text: End the turn.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: bell, card: Evening Bell}]
    hand: [{id: grow, card: Brief Growth}, {id: spark, card: Reed Spark}]
  - name: Bob
    hand: [{id: halt, card: Sudden Dusk}]
actions:
  - {cast: {player: Ann, object: grow, targets: [bear]}}
  - {resolve: all}
  - {attack: {bear: Bob}}
  - {cast: {player: Ann, object: spark, targets: [Bob]}}
  - {pass: Ann}
  - {cast: {player: Bob, object: halt}}
  - {resolve: top}
expect:
  question: null
  refused: []
  unread: []
  active: Bob
  step: upkeep
  players: {Ann: {life: 20}, Bob: {life: 20}}
  objects: {spark: {zone: exile}, halt: {zone: exile}, bear: {power: 2, attacking: null}}
