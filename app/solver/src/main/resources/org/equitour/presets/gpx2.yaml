format: 1
extends: lkh
search:
  tour:
    merge: [gpx2]
