title: A returned creature enters with counters if the condition holds
note: Ann controls an artifact, so the Elk has the counters as it enters.
source: CR 614.1c
tags: [objects]
cards:
  Sturdy Return: {type: Sorcery, cost: '{1}', text: 'Return target creature card from your graveyard to the battlefield. If
      you control an artifact, that creature enters with two additional +1/+1 counters on it.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    graveyard:
      - {id: elk, card: Dale Elk}
    battlefield:
      - {id: cup, card: Tin Cup}
    hand:
      - {id: it, card: Sturdy Return}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
expect:
  objects:
    elk: {zone: battlefield, power: 5}
  unread: []
  question: null
