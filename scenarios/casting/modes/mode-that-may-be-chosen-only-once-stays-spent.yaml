title: A mode that may be chosen only once stays spent
note: A later turn does not renew it (700.2a).
source: CR 700.2a
tags: [casting, modes]
cards:
  Dark Deal: {type: Artifact, cost: "{2}", text: "{1}: Choose one that hasn't been chosen —\n• You gain 2 life.\n• Draw a card."}
players:
  - name: Ann
    battlefield:
      - {id: deal, card: Dark Deal}
  - name: Bob
actions:
  - activate: {player: Ann, object: deal, modes: [1]}
  - resolve: all
  - advance: {turn: 3, step: main1}
  - activate: {player: Ann, object: deal, modes: [1]}
expect:
  status: settled
  refused: [4]
  unread: []
