title: Combat damage takes the initiative
note: Two creatures deal the damage, and Ann ventures once.
source: CR 726.2
tags: [quests]
cards:
  Idle Stone: {type: Artifact, cost: '{1}', text: ''}
  Low Town: {type: Dungeon — Undercity, text: 'Gate — You gain 3 life. (Leads to: Market)

      Market — You gain 4 life. (Leads to: Throne)

      Throne — Draw a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: it, card: Idle Stone}
      - {id: elk, card: Dale Elk, attacking: Bob}
      - {id: newt, card: Pond Newt, attacking: Bob}
    command:
      - {id: d, card: Low Town, faceDown: true}
  - name: Bob
    designations: [initiative]
turn: {active: Ann, step: declare-blockers}
actions:
  - {pass: Ann}
  - {pass: Bob}
  - {resolve: all}
expect:
  players:
    Ann:
      life: 23
      designations: [initiative]
  unread: []
  question: null
