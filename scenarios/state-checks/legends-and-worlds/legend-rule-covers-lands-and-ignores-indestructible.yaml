title: The legend rule covers lands and ignores indestructible
note: Any legendary permanents count, and 704.5j does not destroy (702.12b).
source: CR 704.5j, 702.12b
tags: [state-checks, legends-and-worlds]
cards:
  Highmoor Keep: {type: Legendary Land, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: older, card: Highmoor Keep}
      - {id: newer, card: Highmoor Keep}
  - name: Bob
choices:
  - {ask: legend, about: Highmoor Keep, pick: newer}
expect:
  status: settled
  objects: {older: {zone: graveyard}, newer: {zone: battlefield}}
  passes: [["704.5j"]]
