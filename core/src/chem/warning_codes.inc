// Every warning: its code, its severity, the reassurance that it undermines, the doubt that the
// headline then carries, and what the manual says of it. A released code stays.

// Those that undermine a reassurance, the gravest first.
FLAMLIM_WARNING(above_autoignition, caution, all,
    "it is hot enough to ignite by itself",
    "The temperature is at or above the autoignition temperature, so the mixture can ignite "
    "without a spark, even outside its limits. Keep air out, or stay cooler.")
FLAMLIM_WARNING(pyrophoric, caution, all,
    "it holds a fuel that can ignite by itself in air",
    "The fuel may ignite in air with no spark, and in traces of oxygen. Keep all air out, and "
    "take inerting figures from test data.")
FLAMLIM_WARNING(near_autoignition, caution, all,
    "it is nearly hot enough to ignite by itself",
    "The temperature is near the autoignition temperature, so the mixture may ignite without a "
    "spark, even outside its limits. Keep air out, or stay cooler.")
FLAMLIM_WARNING(reading_voided, caution, all,
    "the instrument's status puts the reading in doubt",
    "A status or a remark beside the reading reports a fault, or is not known to mean that all "
    "is well. If it is harmless, give its column the role label.")
FLAMLIM_WARNING(dissolved_gas, caution, all,
    "the amounts seem to be of gases dissolved in a liquid",
    "The table seems to give gases that are dissolved in a liquid. That is not the composition "
    "of the gas above the liquid: sample that gas.")
FLAMLIM_WARNING(sensor_starved, caution, all,
    "an LEL sensor may read low in so little oxygen",
    "A reading in %LEL stands beside less than 10 % oxygen, where a catalytic sensor reads low."
    " If the sensor is infrared, give its reading in vol %.")
FLAMLIM_WARNING(header_not_understood, caution, all,
    "a row above it may be a new header",
    "A row of words may be a new header, and was not understood. The rows beneath it were read "
    "by the earlier header: split the file there if it is one.")
FLAMLIM_WARNING(gas_not_counted, caution, all,
    "a gas in the input was not counted",
    "An amount belongs to no known gas and was left out. If it burns, the mixture is more "
    "flammable than stated: give it a role.")
FLAMLIM_WARNING(row_left_out, caution, all,
    "a reading is missing",
    "A fuel or oxygen has no amount, or stands above the header, and was left out. Write its "
    "amount, or 0.")
FLAMLIM_WARNING(no_fuel_measured, caution, all,
    "no fuel was measured",
    "The sample has no reading of any fuel, so nothing shows that the rest of the gas is free "
    "of one.")
FLAMLIM_WARNING(rest_unknown, caution, all,
    "the amounts do not account for the whole",
    "The amounts fall short of 100 % although the rest cannot be assumed, or they exceed it. "
    "What is missing may burn: list it, or set the balance.")
FLAMLIM_WARNING(other_meanings, caution, all,
    "a name in it can also mean another substance",
    "The name or formula can mean several substances, and was read as the one that is named. "
    "Give the full name or the CAS number to be sure.")
FLAMLIM_WARNING(decomposes, caution, all_but_lean,
    "it holds a fuel that can decompose without oxygen",
    "The fuel tends to decompose in the flame, which Chen's method leaves out, so its limits in"
    " oxygen may be too narrow.")
FLAMLIM_WARNING(fuel_condenses, caution, all_but_lean,
    "some of its fuel condenses, which leaves a leaner gas",
    "The gas holds more of a fuel than can be vapour, so what remains is leaner than given. Do "
    "not rely on its being too rich.")
FLAMLIM_WARNING(no_thermochemistry, caution, all_but_lean,
    "the mixture model does not cover one of its fuels",
    "The fuel holds an element, such as boron or arsenic, that the flame calculation lacks. "
    "Only its limits in air are known: take inerting figures from test data.")
FLAMLIM_WARNING(flammable_by_iso_10156, caution, never_burns,
    "ISO 10156 classes it as flammable",
    "The calculation finds no flammable mixture, but ISO 10156 classes the stream as flammable."
    " Treat it as flammable unless a test clears it.")
FLAMLIM_WARNING(flammable_at_safe_ends, caution, never_burns,
    "it burns by its design values",
    "The stream burns by its design values, though not by the central ones. Treat it as "
    "flammable unless a test clears it.")
FLAMLIM_WARNING(fluorinated_blend, caution, all_but_lean,
    "blends with fluorinated gases can burn beyond their calculated limits",
    "Blends with fluorinated fuels often burn beyond what Le Chatelier's rule gives. Keep a "
    "margin of a quarter of each limit, or use test data for the blend.")
FLAMLIM_WARNING(halocarbon_diluent, caution, all_but_lean,
    "a halogenated gas can feed a flame",
    "A halogenated gas can feed a flame or act on it chemically, so the mixture may burn "
    "outside the region shown. Test the mixture.")
FLAMLIM_WARNING(beyond_refrigerant_class, caution, all,
    "its safety class does not cover these conditions",
    "A class A1 or B1 blend is tested only in air, up to 60 °C and 1 atm. Beyond that the "
    "answer is calculated from its components, and only a test can tell whether it burns.")
FLAMLIM_WARNING(not_burning_untested, caution, all,
    "no test covers these conditions",
    "A halocarbon that does not burn near room conditions can burn in air when hot or under "
    "pressure. Keep air out, or test it.")
FLAMLIM_WARNING(outside_domain, caution, all,
    "the estimate does not cover a molecule of this kind",
    "The molecule is unlike those that the estimator was fitted on, so the true limits may lie "
    "outside even the wide interval. Have them measured.")
FLAMLIM_WARNING(name_not_checked, caution, all,
    "only the CAS number was used, and not the name beside it",
    "The name is not in the catalog, so only the CAS number or SMILES beside it was used. Check"
    " that the two belong together.")
FLAMLIM_WARNING(unusual_hf, caution, all,
    "the enthalpy of formation is unusual",
    "The enthalpy of formation that you gave leads to an unusual heat of combustion. Check its "
    "sign and unit, and that it is for the gas.")
FLAMLIM_WARNING(wider_value_tabulated, caution, all,
    "another source gives much wider limits",
    "Another source gives a much wider limit than the one that you chose or typed. Use the "
    "wider one unless you know why it does not apply.")
FLAMLIM_WARNING(condition_not_used, caution, all,
    "a condition in the table was not used",
    "A title or a row seems to give a temperature or a pressure, and was not used. Set it if it"
    " applies, since heat and pressure widen the limits.")
FLAMLIM_WARNING(column_not_used, caution, all,
    "a column of the table was not used",
    "A column was not understood, and may give a condition or an amount that changes the "
    "answer. Give it a role, or make it a label.")
FLAMLIM_WARNING(hidden_cells, caution, all,
    "the workbook has hidden cells",
    "A hidden row or column of the workbook went into the answer. Delete or ignore it if it "
    "does not belong.")
FLAMLIM_WARNING(stored_results, caution, all,
    "the workbook's stored results may be out of date",
    "The workbook asks to be recalculated, so the stored results of its formulas may be out of "
    "date. Open it in a spreadsheet and save it.")
FLAMLIM_WARNING(basis_assumed, caution, all,
    "the unit of the amounts was assumed",
    "The amounts have no known unit and were read by mole. If they are by mass, set the basis: "
    "light fuels such as hydrogen are otherwise understated.")
FLAMLIM_WARNING(lower_reading, caution, all_but_lean,
    "another reading of its fuel is lower",
    "The gas is too rich by the highest reading of a fuel, but another column reads lower. Make "
    "one of them a label, and judge each alone.")
FLAMLIM_WARNING(oxygen_assumed, caution, all_but_lean,
    "its oxygen was read from a heading that is not fully understood",
    "A heading names oxygen beside other words, so it may be a set point, a reference or a "
    "depletion. If it is the gas's oxygen, give it that role.")
FLAMLIM_WARNING(unit_differs, caution, all,
    "the instrument may have changed its unit",
    "A cell beside the readings names a unit that none of them was read in: give its column the "
    "role unit, or make it a label. Or a title names another unit than when the reading was saved.")
FLAMLIM_WARNING(unit_assumed, caution, all_but_lean,
    "the unit of the readings was assumed",
    "A log's readings have no unit and were taken as vol %. Give each column its unit.")
FLAMLIM_WARNING(read_as_fractions, caution, all,
    "the amounts were taken as fractions",
    "Amounts headed % sum to 1 and were read as fractions. If they are readings in %, list the "
    "rest of the gas.")
FLAMLIM_WARNING(gas_listed_twice, caution, all,
    "a gas is listed twice",
    "One gas is listed twice in the same unit. An analysis adds the amounts, and a log takes "
    "the less favourable. Check that the table holds only one sample.")
FLAMLIM_WARNING(total_differs, caution, all,
    "the amounts do not add up to the stated total",
    "The table's total is not the sum of its components. A component may be missing.")
FLAMLIM_WARNING(range_of_amounts, caution, all_but_lean,
    "the amounts are ranges, and the real mixture may be leaner",
    "The amounts are ranges, and their most flammable reading was used. The real mixture may "
    "have a higher UFL.")
FLAMLIM_WARNING(large_plus_fraction, caution, all,
    "its plus fraction may be heavier than was assumed",
    "A fraction such as C7+ is more than 5 % of the gas. Its heavier components have lower "
    "LFLs, so give them by name if you can.")
FLAMLIM_WARNING(autoignition_unknown, caution, all,
    "it is hot, and its autoignition temperature is not known",
    "The gas is hot, and no autoignition temperature is tabulated for a fuel in it. Look it up "
    "or have it measured.")
FLAMLIM_WARNING(flammable_as_it_evaporates, caution, all,
    "it becomes more flammable as it evaporates",
    "A halocarbon raises the flash point only while it is there. Judge the liquid without it as"
    " well.")
FLAMLIM_WARNING(water_may_freeze, caution, all,
    "ice can leave a liquid that is richer in fuel",
    "Below 0 °C, ice can leave a liquid that is richer in fuel and gives more vapour than is "
    "calculated.")
FLAMLIM_WARNING(headspace_not_ideal, caution, all,
    "at this pressure the headspace holds more vapour than is calculated",
    "Above 10 bar a headspace holds more vapour than is calculated, so it can burn at a lower "
    "temperature.")
FLAMLIM_WARNING(activity_bounded, caution, all_but_lean,
    "only a bound is known for its vapour",
    "UNIFAC does not cover a component of the liquid, so the flash point is only a lower bound."
    " Have it measured.")
FLAMLIM_WARNING(barely_soluble, caution, all_but_lean,
    "the vapour of a barely soluble fuel is uncertain",
    "A fuel is a trace in a liquid that hardly dissolves it, so its vapour is uncertain. Go by "
    "the design value.")
FLAMLIM_WARNING(outside_chen_domain, caution, all_but_lean,
    "no test in oxygen covers one of its fuels",
    "Chen's method for oxygen was not tested on fuels of these elements, so the range may be "
    "wider than shown. Use the design values, and test before you rely on being too rich.")
FLAMLIM_WARNING(cool_flame, caution, all_but_lean,
    "a rich mixture can burn with a cool flame",
    "Ethers and aldehydes burn with cool flames, which Chen's method leaves out. Its UFL in "
    "oxygen can be 20 % off.")
FLAMLIM_WARNING(pressure_not_modelled, caution, all_under_pressure,
    "no measurement backs the limits at this pressure",
    "No rule covers this fuel under pressure, so the hydrocarbon rules give a bound; or the "
    "pressure is below 1 atm, for which no credit is taken. Use the design values, or give "
    "measured limits.")
FLAMLIM_WARNING(pressure_rule_of_thumb, caution, all_under_pressure,
    "the limits at this pressure rest on a rule of thumb",
    "The limits and the LOC under pressure come from rules of thumb for hydrocarbons. Use the "
    "design values, or give limits measured at that pressure.")
FLAMLIM_WARNING(temperature_extrapolated, caution, all_when_hot,
    "no measurement backs the limits at this temperature",
    "The temperature lies beyond the measurements behind a rule, so the range may be wider than"
    " shown. Use the design values, and test if you must work close to them.")

// Those that undermine none, in alphabetical order.
FLAMLIM_WARNING(argon_as_oxygen, note, none, "",
    "A chromatograph's joint peak of oxygen and argon was counted as oxygen, which errs on the "
    "safe side.")
FLAMLIM_WARNING(asphyxiation, note, none, "",
    "The gas in an inerted vessel, and at its vent, can suffocate a person. Control entry and "
    "lead the vent to a safe place.")
FLAMLIM_WARNING(assumed_encoding, note, none, "",
    "The file is not UTF-8 and was read as Windows-1252. Check the headings and names in the "
    "output.")
FLAMLIM_WARNING(balance_air, note, none, "",
    "The readings fall far short of 100 % and include no oxygen, so the rest was taken as air. "
    "Set the balance if it is another gas.")
FLAMLIM_WARNING(balance_nitrogen, note, none, "",
    "The readings fall short of 100 % and include oxygen, so the rest was taken as nitrogen. "
    "Add any fuel that was not measured.")
FLAMLIM_WARNING(barely_burns, caution, none, "",
    "The compound is so rich in halogen, or releases so little heat, that it may burn weakly or"
    " not at all. Treat it as flammable until a test shows otherwise.")
FLAMLIM_WARNING(beyond_binary_blends, note, none, "",
    "Mendiburu's UFL method was tested only on blends of two fuels.")
FLAMLIM_WARNING(blank_amount, note, none, "",
    "A gas with an empty cell was left out. It is an inert, or the others make 100 % without "
    "it.")
FLAMLIM_WARNING(column_passed_over, caution, none, "",
    "The most trusted column could not be read, so the row's substance was taken from another. "
    "Correct the cell.")
FLAMLIM_WARNING(columns_as_labels, note, none, "",
    "These columns are kept in the output, and take no part in the answer.")
FLAMLIM_WARNING(cool_equilibrium, note, none, "",
    "The mixture would end at this temperature if it reacted fully. So cool a mixture may not "
    "ignite at all.")
FLAMLIM_WARNING(counted_as_nitrogen, note, none, "",
    "ISO 10156 lists no nitrogen equivalence for an inert gas of the stream, so that method "
    "counts it as nitrogen.")
FLAMLIM_WARNING(detection_limit, note, none, "",
    "An amount such as <0.01 was taken at its detection limit.")
FLAMLIM_WARNING(detector_basis, note, none, "",
    "A reading in %LEL depends on the LFL that the detector was calibrated with. Check it "
    "against the one that is named.")
FLAMLIM_WARNING(diluent_condenses, caution, none, "",
    "More steam, or another inert, is given or needed than can stay a gas. What condenses "
    "inerts nothing: keep the gas hotter, or inert with nitrogen.")
FLAMLIM_WARNING(dissociation, caution, none, "",
    "The flame at the limit is above 1850 K, where its products dissociate. Chen's method "
    "leaves that out, so its limit in oxygen is less certain.")
FLAMLIM_WARNING(does_not_burn_in_air, caution, none, "",
    "The substance or refrigerant blend spreads no flame in air at room conditions, so it "
    "counts as an inert. It may still burn when hot, under pressure or in enriched air.")
FLAMLIM_WARNING(doubtful_value, caution, none, "",
    "The reported limit contradicts other sources or the fuel's chemistry, and may be too "
    "narrow. Use the design value, or a measurement of your own.")
FLAMLIM_WARNING(estimate_from_formula, note, none, "",
    "The estimate rests on the formula and enthalpy alone, so its intervals are wider. Give a "
    "SMILES for a closer one.")
FLAMLIM_WARNING(estimated_enthalpy, note, none, "",
    "The flame rests on an enthalpy of formation that is estimated from the structure.")
FLAMLIM_WARNING(few_similar_compounds, note, none, "",
    "Few compounds of sulphur, silicon or the halogens have measured limits, so the estimate's "
    "intervals are wider. Design with their safe ends.")
FLAMLIM_WARNING(flame_of_surrogate, note, none, "",
    "The fuel is a trade or isomer mixture, so the flame is that of the pure compound that "
    "stands in for it.")
FLAMLIM_WARNING(flammable_as_it_stands, caution, none, "",
    "The stream holds enough oxygen to burn with no air added. Keep ignition sources away, and "
    "inert it.")
FLAMLIM_WARNING(flammable_in_air, caution, none, "",
    "The stream does not burn in the given oxidizer, but it does in air. Treat any leak or vent"
    " as flammable.")
FLAMLIM_WARNING(flash_point_lower, caution, none, "",
    "The tabulated flash point lies below the temperature at which the vapour pressure reaches "
    "the LFL. Go by the flash point.")
FLAMLIM_WARNING(flash_point_of_component, note, none, "",
    "The blend was read as a gas, so the flash point is only that of one component. Set the "
    "phase to liquid for its own.")
FLAMLIM_WARNING(flash_point_of_halocarbon, note, none, "",
    "A standard test may find no flash point for this halocarbon, but its vapour can burn in a "
    "vessel.")
FLAMLIM_WARNING(foreign_name, note, none, "",
    "A German, French, Spanish or Chinese name was used. These were written by a language "
    "model, so compare the CAS number.")
FLAMLIM_WARNING(formula_matched, note, none, "",
    "A formula was read as the only or the usual compound that has it. Give the name if you "
    "mean another isomer.")
FLAMLIM_WARNING(gas_in_two_units, note, none, "",
    "One gas is given in two units, and the less favourable reading was used.")
FLAMLIM_WARNING(general_temperature_rule, note, none, "",
    "A limit was carried to this temperature by a general rule, since no method for this fuel "
    "applies. It is not raised from 10 to 40 °C, where the rule hardly moves a limit.")
FLAMLIM_WARNING(grade_ignored, note, none, "",
    "A grade, purity or state on the label was left out, and the answer is for the pure "
    "substance.")
FLAMLIM_WARNING(header_changed, note, none, "",
    "A header further down differs from the first. The rows beneath it were read by its "
    "headings.")
FLAMLIM_WARNING(hidden_row, note, none, "",
    "This row of a batch is hidden in the workbook. It was answered like the others.")
FLAMLIM_WARNING(hydrogen_flame_not_constant, caution, none, "",
    "This method holds the flame temperature constant, which gives hot hydrogen far too low an "
    "LFL. Use the reported value. It appears only in that method's own row.")
FLAMLIM_WARNING(ideal_mixing, note, none, "",
    "The purge amounts assume perfect mixing and no leaks. Real vessels can take several times "
    "as much, so confirm the result with an analyser.")
FLAMLIM_WARNING(ignition_values_for_air, note, none, "",
    "The flash point and the autoignition temperature shown are for air. Both are lower in more"
    " oxygen.")
FLAMLIM_WARNING(inerts_as_air, caution, none, "",
    "Le Chatelier's rule counts inert gases as air, so its limits do not show how they narrow "
    "the range. The reported limits do.")
FLAMLIM_WARNING(iso_10156_dilutes_further, note, none, "",
    "ISO 10156 counts the fuel as flammable at a lower concentration in nitrogen than the "
    "diagram does. The out-of-service figure follows the standard.")
FLAMLIM_WARNING(isotopes_ignored, caution, none, "",
    "The isotope labels of a SMILES were ignored. Deuterium shifts the limits and the masses, "
    "so use your own limits if you have them.")
FLAMLIM_WARNING(joined_by_le_chatelier, note, none, "",
    "A method for single fuels was applied to each fuel, and the results were combined by Le "
    "Chatelier's rule.")
FLAMLIM_WARNING(label_read_as, note, none, "",
    "A formula or a heading was read as the gas that an analysis usually means by it.")
FLAMLIM_WARNING(lfl_in_oxygen_higher, note, none, "",
    "The tabulated LFL in oxygen comes from an older test and lies above the LFL in air. The "
    "design value is the LFL in air.")
FLAMLIM_WARNING(liquid_boils, caution, none, "",
    "The liquid boils at this temperature and pressure. For a closed vessel, give the pressure "
    "that it really reaches.")
FLAMLIM_WARNING(loc_lower_in_air, caution, none, "",
    "The LOC shown holds for the given oxidizer, and is lower if air gets in. Design with the "
    "lower figure if it can.")
FLAMLIM_WARNING(loc_sources_differ, note, none, "",
    "The tabulated LOC with this inert comes from another test method than the LOC in nitrogen."
    " The design values and the inerting figures take no credit for the difference.")
FLAMLIM_WARNING(lumped_reading, note, none, "",
    "A reading such as LEL, THC or VOC names no gas and was read as the usual calibration gas. "
    "Put the gas's name in the heading if it is another.")
FLAMLIM_WARNING(mass_concentration, note, none, "",
    "An amount in mg/m3 or the like was converted to vol % at the temperature named.")
FLAMLIM_WARNING(may_be_solution, caution, none, "",
    "One soluble substance with a percentage was read as a gas mixture. If a solution in water "
    "is meant, write it as the message shows.")
FLAMLIM_WARNING(missing_species, caution, none, "",
    "The table of species lacks some radicals of this flame, so the real flame is cooler.")
FLAMLIM_WARNING(name_read, note, none, "",
    "A name was respelt, turned round, or read from shorthand, a condensed formula or a UN "
    "number. Check that the substance is the one you meant.")
FLAMLIM_WARNING(negative_reading, note, none, "",
    "A small negative reading in a log was taken as 0.")
FLAMLIM_WARNING(no_header, note, none, "",
    "The table has no header and was read as a list of fuels.")
FLAMLIM_WARNING(normal_flames_only, caution, none, "",
    "Mendiburu's UFL may be far too low for a fuel that releases heat when it decomposes. Go by"
    " the tabulated UFL.")
FLAMLIM_WARNING(one_column_read, note, none, "",
    "Of several columns of numbers, the one named was used for the amounts.")
FLAMLIM_WARNING(one_sheet_read, note, none, "",
    "Only one sheet of the workbook was read. The option sheet chooses another.")
FLAMLIM_WARNING(own_loc_not_used, caution, none, "",
    "Your own LOC is too high to go with the UFL or the diluent, so a lower one is used. Check "
    "it, or give the UFL from the same test.")
FLAMLIM_WARNING(plus_fraction, note, none, "",
    "A fraction such as C6+ was read as its lightest straight-chain alkane.")
FLAMLIM_WARNING(range_in_cell, note, none, "",
    "A limit, temperature or pressure was given as a range. The end that gives the wider "
    "flammable range was used.")
FLAMLIM_WARNING(read_by_mole, note, none, "",
    "The stream table does not state its basis and was read by mole. Set the basis if it is by "
    "mass.")
FLAMLIM_WARNING(refrigerant_class, note, none, "",
    "Says whether a refrigerant blend's LFL is its tabulated one, or that the catalog has no "
    "safety class for it. Go by the class on the label.")
FLAMLIM_WARNING(rescaled, caution, none, "",
    "The amounts did not sum to 1 or 100, and were rescaled. Check that no component is "
    "missing. Within 2 % of the whole, this is only a note.")
FLAMLIM_WARNING(room_holds_air, caution, none, "",
    "A room is always taken to hold air, so the oxidizer was not used.")
FLAMLIM_WARNING(rows_not_components, note, none, "",
    "Rows such as a density or a heating value were left out of the analysis.")
FLAMLIM_WARNING(smiles_title, note, none, "",
    "Text after a SMILES, such as its name, was not used.")
FLAMLIM_WARNING(solution_assumed, caution, none, "",
    "One substance with a percentage was read as a solution in water. Set the phase to gas for "
    "a vapour, or name another solvent.")
FLAMLIM_WARNING(solution_by_mass, note, none, "",
    "A solution's percentage had no basis and was taken by mass. Write vol% or mol% if it is "
    "not.")
FLAMLIM_WARNING(source_fallback, note, none, "",
    "The standard that you chose does not list this limit, so it comes from the source that is "
    "named.")
FLAMLIM_WARNING(stream_columns, note, none, "",
    "Each column of the table was read as one stream. The note names what was not used.")
FLAMLIM_WARNING(surrogate, note, none, "",
    "The substance is a trade or isomer mixture, and a named compound stands in where a formula"
    " is needed. Products vary, so prefer the figures on your safety data sheet.")
FLAMLIM_WARNING(target_above_limit, caution, none, "",
    "The purge stops above the advised level, so the vessel may pass through the flammable "
    "region. Purge to the advised level or below.")
FLAMLIM_WARNING(total_as_fuel, note, none, "",
    "A total such as LEL, THC or VOC exceeds the sum of its listed parts. The difference was "
    "counted as the usual calibration gas.")
FLAMLIM_WARNING(total_row_skipped, note, none, "",
    "A row of totals beneath a log was skipped, since it is not a sample.")
FLAMLIM_WARNING(trace_left_out, note, none, "",
    "A gas that is a trace or was not detected was left out.")
FLAMLIM_WARNING(typical_composition, note, none, "",
    "A name such as natural gas stands for a typical composition. Use your own analysis if you "
    "have one.")
FLAMLIM_WARNING(ufl_unknown, caution, none, "",
    "No upper limit is tabulated or can be estimated, so every mixture above the LFL is treated"
    " as flammable. Give your own UFL if you have one.")
FLAMLIM_WARNING(unit_from_title, note, none, "",
    "The unit of the amounts was taken from the text above the header.")
FLAMLIM_WARNING(vapour_below_lfl, note, none, "",
    "At this temperature the vapour pressure is too low to reach the LFL. Mists and sprays "
    "still burn.")
FLAMLIM_WARNING(vapour_pressure_estimated, note, none, "",
    "A vapour pressure is estimated from the boiling point or the flash point. The design "
    "values allow for that.")
FLAMLIM_WARNING(volume_may_be_liquid, caution, none, "",
    "A released volume was taken as gas, but this fuel is often liquefied. For the liquid, give"
    " its mass.")
FLAMLIM_WARNING(volume_of_gas, note, none, "",
    "A released volume was taken as gas at the room's temperature and pressure.")
FLAMLIM_WARNING(volume_of_liquid, note, none, "",
    "A released volume was taken as liquid. For a volume of vapour, use Nm3.")
FLAMLIM_WARNING(wider_range_published, note, none, "",
    "A published test found a much wider range than the standards list. Allow for it if you "
    "work close to a limit.")
