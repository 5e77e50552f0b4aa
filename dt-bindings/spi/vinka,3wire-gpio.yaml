# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/spi/vinka,3wire-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Vinka three-wire bus on GPIO lines

maintainers:
  - The vinka-display project <vinka-display@example.org>

description:
  The CLK, DIO and STB pins of Vinka's LED controllers, wired to GPIO lines. It
  differs from spi-gpio in that the bus has to keep those chips' timing. Several
  chips can share CLK and DIO, in one node or in nodes that differ only in
  cs-gpios.

allOf:
  - $ref: /schemas/spi/spi-controller.yaml#

properties:
  compatible:
    const: vinka,3wire-gpio

  sck-gpios:
    description: CLK
    maxItems: 1

  mosi-gpios:
    description: DIO, or DIN. It needs a pull-up if keys are read on it.
    maxItems: 1

  miso-gpios:
    description: DOUT, for peripherals without spi-3wire.
    maxItems: 1

  cs-gpios:
    description: The STB of each chip, active low.
    minItems: 1
    maxItems: 256

  num-chipselects:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Allowed as on spi-gpio, but cs-gpios already gives the number.

required:
  - compatible
  - sck-gpios
  - mosi-gpios
  - cs-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        compatible = "vinka,3wire-gpio";
        #address-cells = <1>;
        #size-cells = <0>;
        sck-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        mosi-gpios = <&gpio 22 (GPIO_ACTIVE_HIGH | GPIO_PULL_UP)>;
        cs-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;

        display@0 {
            compatible = "vinka,vk1616";
            reg = <0>;
            spi-3wire;
            spi-max-frequency = <1000000>;
        };
    };
