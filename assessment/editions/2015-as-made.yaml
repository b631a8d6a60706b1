# The name of an edition is the name of its file. docs/scenarios.md says how to add one.
title: >-
  Radiocommunications Advisory Guidelines (Managing Interference to Spectrum Licensed
  Receivers — 3.4 GHz Band) 2015, as made
source: Federal Register of Legislation, F2015L00729, made 20 May 2015
caution: >-
  This assessment applies the guidelines as they were made in 2015. They have since been amended:
  Compilation No. 2, of 27 June 2023, has a band of 3400–3800 MHz. They may also have sunset or been
  remade. Check which text was in force on the date of the interference.

commencement: 2015-12-14  # 1.2A; also the date in 1.3(1)(b), 3.1(1), 3.1(2) and 3.1(5)
band_mhz: [[3425, 3442.5], [3442.5, 3475], [3475, 3492.5], [3542.5, 3575]]  # 1.4(1)
later_band:
  ranges_mhz: [[3400, 3800]]  # Compilation No. 2
  possible_from: 2018-07-28  # when the companion guidelines were first amended
  caution: >-
    The tests of 2015 were applied across 3400–3800 MHz, the band as compiled in 2023. The schedules of
    the later text were not applied, and may differ.
radar_criteria: RALI MS 39  # 3.1(4)

notional_receiver:
  selectivity_db: 45  # Sch 1(3)
  intermodulation_dbm: -52  # Sch 1(4)
  blocking_db: 80.5  # Sch 1(5)
  adjacent_offset_mhz: 5  # Sch 1(3) to (5)
  antenna_gain_dbi: 17  # Sch 1(6)

compatibility:  # Sch 2(1)
  minimum_wanted_dbm: -95.5
  reference_bandwidth_mhz: 5
  time_percent: 95
  period_hours: 1
  ratio_db: 12.5

emission_limits:  # Sch 3, Table 1
  - {from_mhz: 0, eirp_dbm: 3, bandwidth_mhz: 0.03}
  - {from_mhz: 0.2, eirp_dbm: 3, bandwidth_mhz: 0.03, slope_db_per_mhz: -15}
  - {from_mhz: 1, eirp_dbm: -9, bandwidth_mhz: 0.03}
  - {from_mhz: 1.5, eirp_dbm: 4, bandwidth_mhz: 1}
  - {from_mhz: 5, eirp_dbm: -25, bandwidth_mhz: 1}

citations:
  commencement: "1.2A"
  purpose: "1.3(1)"
  transmitters_covered: "1.3(1)(b)"
  agreed_criteria: "1.3(3)"
  freedom_to_agree: "1.3(4)"
  band: "1.4"
  boundary_spectrum: "3.1(1)"
  boundary_apparatus: "3.1(2)"
  radar_in_band: "3.1(4)"
  must_accept: "3.1(5)"
  class_in_band: "3.1(6)"
  receiver_registered: "3.3"
  mobile_receivers: "3.4"
  performance_required: "4.1(2)"
  performance_condition: "5.1(1)(a)"
  wanted_condition: "5.1(1)(b)"
  first_in_time: "5.1(1)(c)"
  duty: "5.1(2)"
  reduce_emissions: "5.1(3)"
  restricted_blocks: "5.1(4)"
  radar_out_of_band: "5.1(5)"
  class_out_of_band: "5.1(6)"
  notional_receiver: "Sch 1"
  selectivity: "Sch 1(3)"
  intermodulation: "Sch 1(4)"
  blocking: "Sch 1(5)"
  receiver_antenna: "Sch 1(6)"
  compatibility: "Sch 2"
  emission_limits: "Sch 3"

# Explanations, not the text of the law.
sections:
  "1.2A":
    title: When the guidelines began
    text: The guidelines began on 14 December 2015. They do not govern interference before that day.
  "1.3(1)":
    title: Receivers that the guidelines cover
    text: The guidelines protect receivers that operate under a spectrum licence for the 3.4 GHz band.
  "1.3(1)(b)":
    title: Transmitters that the guidelines cover
    text: >-
      Protection is from class-licensed transmitters and from newer fixed transmitters. Newer means that
      the apparatus licence was issued, or the transmitter was registered under its spectrum licence, on
      or after 14 December 2015.
  "1.3(3)":
    title: Agreed criteria come first
    text: >-
      The regulator takes the guidelines into account in deciding whether interference has occurred,
      unless the licensees have agreed criteria of their own.
  "1.3(4)":
    title: Freedom to agree
    text: Licensees may negotiate protection that differs from the guidelines.
  "1.4":
    title: The band
    text: >-
      The 3.4 GHz band is 3425–3492.5 MHz and 3542.5–3575 MHz. This section also defines terms: in-band
      means within the frequencies of a licence, and out-of-band means outside them.
  "3.1(1)":
    title: In-band interference from a spectrum licence
    text: >-
      A neighbour on the same frequencies, under a spectrum licence issued on or after 14 December 2015, is
      held to that licence's core conditions. It must also keep to the subsection 145(4) Determination: its
      constraints on deployment, and its device boundary criterion, which limits how far a signal may reach.
  "3.1(2)":
    title: In-band interference from a newer apparatus licence
    text: >-
      A transmitter under an apparatus licence issued on or after 14 December 2015 is held to the same
      device boundary criterion as one under a spectrum licence.
  "3.1(4)":
    title: Radar
    text: >-
      A radiodetermination transmitter need not meet the device boundary criterion so long as it causes
      no unacceptable interference. Interference is unacceptable when it exceeds the criteria in RALI MS 39.
  "3.1(5)":
    title: In-band interference from an older apparatus licence
    text: >-
      A spectrum licensee has to accept in-band interference from a transmitter whose apparatus licence
      was issued before 14 December 2015. Radar is the exception.
  "3.1(6)":
    title: In-band interference from a class licence
    text: Any rules for managing interference from a class-licensed device are in its class licence.
  "3.3":
    title: The receiver must be registered
    text: Only a receiver that is recorded in the Register of Radiocommunications Licences is protected.
  "3.4":
    title: Mobile and nomadic receivers
    text: The compatibility requirement protects fixed receivers only, not ones that move or are moved about.
  "4.1(2)":
    title: The receiver must be good enough
    text: >-
      A receiver is protected only if it performs at least as well as the notional receiver of Schedule 1.
      A transmitter need not make up for a poor receiver.
  "5.1(1)(a)":
    title: First condition, receiver performance
    text: The first of three conditions of protection is that the receiver reaches the Schedule 1 figures.
  "5.1(1)(b)":
    title: Second condition, the wanted signal
    text: >-
      The second of three conditions of protection is that the receiver meets Schedule 2, which sets a
      minimum level for the signal that it is meant to receive.
  "5.1(1)(c)":
    title: Third condition, first in time
    text: >-
      The third of three conditions of protection is that the receiver was entered in the Register before
      the transmitter was.
  "5.1(2)":
    title: The duty to ensure compatibility
    text: >-
      When a fixed receiver meets all three conditions, the transmitter's licensee must ensure
      compatibility with it.
  "5.1(3)":
    title: Reducing out-of-band emissions
    text: >-
      A spectrum licensee is expected to cut its out-of-band emissions to Schedule 3 where that would
      “facilitate” compatibility with a registered receiver in an adjacent spectrum licence, whoever was
      first. Each licensee pays for changes to its own system. Where the cut would not do so, the device
      registered first has priority. Clearband takes the word to mean that every level test would pass.
  "5.1(4)":
    title: Restricted blocks
    text: >-
      A receiver that operates in any part of a restricted block is not protected from out-of-band
      interference. A restricted block is a part of a spectrum licence with a core condition of 18 dBm
      EIRP per MHz.
  "5.1(5)":
    title: Out-of-band interference from radar
    text: >-
      The compatibility requirement and first in time do not apply to a radiodetermination transmitter. It
      is held to the criteria in section 3.1(4) instead.
  "5.1(6)":
    title: Out-of-band interference from a class licence
    text: The rules for managing interference from a class-licensed device are in its class licence.
  "Sch 1":
    title: Notional receiver performance
    text: >-
      The benchmark receiver has 45 dB of selectivity, intermodulation rejection of −52 dBm and 80.5 dB of
      blocking, each at its antenna connector.
  "Sch 1(3)":
    title: Selectivity
    text: >-
      Selectivity is how well a receiver rejects a signal just outside its licence. It must be at least
      45 dB at less than 5 MHz from the licence's edge.
  "Sch 1(4)":
    title: Intermodulation
    text: >-
      Two strong signals can mix inside a receiver and make a third on its channel. The receiver must
      withstand signals of −52 dBm each, at 5 MHz or more from the licence's edge.
  "Sch 1(5)":
    title: Blocking
    text: >-
      A very strong signal can deafen a receiver from well outside its channel. The requirement is 80.5 dB,
      at more than 5 MHz from the licence's edge. The text does not say above what; Clearband counts it
      from the minimum wanted level.
  "Sch 1(6)":
    title: Receiver antenna and feeder
    text: >-
      Calculations use the antenna gain and feeder loss in the Register. If either is missing, they use
      17 dBi in all directions, losses included.
  "Sch 2":
    title: Compatibility requirement
    text: >-
      The wanted signal must be at least −95.5 dBm per 5 MHz for more than 95% of any hour. The ratio of
      wanted to unwanted signal is 12.5 dB. Levels are scaled to the receiver's bandwidth.
  "Sch 3":
    title: Additional out-of-band emission limits
    text: >-
      These stricter limits on emissions outside a spectrum licence fall from 3 dBm per 30 kHz at its edge
      to −25 dBm per MHz from 5 MHz out. Section 5.1(3) says when they are called on.
