title: A creature type is chosen as a permanent enters
note: Only the Elk gets the bonus.
source: CR 614.12a
tags: [values]
cards:
  Herd Banner: {type: Artifact, cost: '{1}', text: 'As this artifact enters, choose a creature type.

      Creatures you control of the chosen type get +1/+1.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Herd Banner}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: type, pick: Elk}
expect:
  objects:
    elk: {power: 4}
    newt: {power: 1}
    it:
      chosen: {type: Elk}
  unread: []
  question: null
