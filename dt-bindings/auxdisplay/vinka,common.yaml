# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/vinka,common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of Vinka LED controllers

maintainers:
  - The vinka-display project <vinka-display@example.org>

description:
  These chips scan a matrix of LEDs, one grid at a time, and some scan keys too.
  Child nodes say what the board has wired where, as <grid segment> coordinates.
  Both count from 0, and segment is the bit in the grid's word of display RAM.
  An LED belongs to one digit, icon or pixel only.

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

properties:
  reg:
    maxItems: 1

  label:
    description: Names the display, its backlight, its LEDs and its keypad.

  vdd-supply: true

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Initial brightness. 0 is dark, and n is the chip's step n - 1.
    maximum: 16

  max-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Highest brightness that the board allows, in the same steps.
    maximum: 16

  retain-state-shutdown:
    type: boolean
    description: The display keeps its picture when the system powers off.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Degrees by which the picture is turned clockwise for this board. At 90 its
      top left pixel lands on the wiring's top right. Digits take 0 and 180.
    enum: [0, 90, 180, 270]

  vinka,mirror:
    type: boolean
    description: Left and right are swapped, before the rotation.

  vinka,default-message:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The text to show from the start, in UTF-8 and at most 4000 bytes long. On a
      panel, the first tile that has one gives it.

  vinka,panel:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      Chips with the same name are the tiles of one display. They have the same
      digits, or after their rotation the same matrix.
    pattern: '^[^/]{1,63}$'

  vinka,panel-size:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The same on every tile, and at most 64 tiles. The default is one.
    items:
      - description: columns
        minimum: 1
        maximum: 64
      - description: rows
        minimum: 1
        maximum: 64

  vinka,panel-position:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: This tile's place, from 0 at the top left, which is the default.
    items:
      - description: column
        maximum: 63
      - description: row
        maximum: 63

  vinka,no-framebuffer:
    type: boolean
    description: The matrix shows text only, and is no screen to the system.

  vinka,no-keypad:
    type: boolean
    description: The keys of linux,keymap are no input device to the system.

  vinka,num-digits:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many of the described digits are fitted, from the left. The default is
      all of them.
    maximum: 18

  vinka,num-grids:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Grids to scan. The default is the fewest that cover the wiring, or all of
      them if the node has no wiring.
    minimum: 1
    maximum: 16

  vinka,refresh-ms:
    description:
      For boards whose wiring is noisy enough to corrupt the chip, how often its
      whole state must be written again. 0 is never.
    default: 0

  linux,keymap:
    description:
      The row is the K line and the column is the KS line, each counted from 0
      at the first that the chip has.

  digits:
    type: object
    description: A row of 7-segment digits, or of 14-segment digits.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: Position, from 0 at the left, with no gaps.
            maxItems: 1

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: |
              Segments a to g, or a to f, g1, g2 and h to m, and then the
              decimal point if the digit has one.

                 -a-       ---a---
                f   b     f h i j b
                 -g-       g1   g2
                e   c     e k l m c
                 -d-       ---d---
            minItems: 7
            maxItems: 15
            items:
              items:
                - description: grid
                - description: segment
            oneOf:
              - minItems: 7
                maxItems: 8
              - minItems: 14
                maxItems: 15

          colon:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: The one or two LEDs of a colon after this digit.
            minItems: 1
            maxItems: 2
            items:
              items:
                - description: grid
                - description: segment

        required:
          - reg
          - segments

    required:
      - '#address-cells'
      - '#size-cells'

  leds:
    type: object
    description: Icons and other single LEDs.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            items:
              - items:
                  - description: grid
                  - description: segment

          default-state:
            description: The chip's RAM is written whole at start, so none is kept.
            enum: ['on', 'off']

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

  matrix:
    type: object
    description: A dot matrix.
    additionalProperties: false

    properties:
      width:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Pixels in a row.
        minimum: 1
        maximum: 128

      height:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Pixels in a column.
        minimum: 1
        maximum: 128

      pixels:
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        description: Every pixel, row by row from the top left.
        minItems: 1
        maxItems: 128
        items:
          items:
            - description: grid
            - description: segment

      vinka,colors:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description:
          The rows are so many planes of equal height, one under the other, in
          these colours. Each is LED_COLOR_ID_RED, _GREEN or _BLUE.
        minItems: 1
        maxItems: 3
        items:
          enum: [1, 2, 3]

    required:
      - width
      - height
      - pixels

dependencies:
  autorepeat:
    - linux,keymap
  poll-interval:
    - linux,keymap
  vinka,panel-position:
    - vinka,panel
  vinka,panel-size:
    - vinka,panel

additionalProperties: true
