title: A card in exile of unstated history is reported
note: The position does not say whether this permanent exiled the Elk.
source: CR 607.2a
tags: [linked]
cards:
  Deep Pocket: {type: Artifact, cost: '{1}', text: '{T}: Exile target creature.

      {2}: Return all cards exiled with this artifact to their owners'' hands.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    exile:
      - {id: elk, card: Dale Elk}
    battlefield:
      - {id: it, card: Deep Pocket}
  - {name: Bob}
actions:
  - activate: {player: Ann, object: it, ability: 2}
  - {resolve: all}
expect:
  unread: [it]
  objects:
    elk: {zone: exile}
  question: null
