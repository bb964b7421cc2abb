<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <context>
    <name>ResponsePlanner</name>
    <message>
      <source>Set {parameters}, or choose a study that has what is missing.</source>
      <translation>Indique {parameters}, o elija un estudio que tenga lo que falta.</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <source>Travel</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Localización</translation>
    </message>
    <message>
      <source>Relocation</source>
      <translation>Reubicación</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>These are not parameters of this algorithm, and were ignored: {names}. Check their spelling.</source>
      <translation>Estos no son parámetros de este algoritmo y se han ignorado: {names}. Compruebe cómo están escritos.</translation>
    </message>
    <message>
      <source>Given for this run, in place of the study's: {parameters}.</source>
      <translation>Indicado para esta ejecución, en lugar de lo del estudio: {parameters}.</translation>
    </message>
    <message>
      <source>The study's values are used in place of these defaults: {parameters}.</source>
      <translation>Se usan los valores del estudio en lugar de estos valores predeterminados: {parameters}.</translation>
    </message>
    <message>
      <source>These were blank, so the study has filled them: {parameters}. To do without one, run without the study.</source>
      <translation>Estas entradas estaban en blanco, así que las ha rellenado el estudio: {parameters}. Para prescindir de alguna, ejecute sin el estudio.</translation>
    </message>
    <message>
      <source>Demand grid</source>
      <translation>Malla de demanda</translation>
    </message>
    <message>
      <source>Turns incidents, census polygons or a population raster into weighted points on a grid.</source>
      <translation>Convierte incidentes, polígonos censales o un ráster de población en puntos ponderados sobre una malla.</translation>
    </message>
    <message>
      <source>Use the result as the demand of any location algorithm, with the weight field 'weight'. Nothing is lost: the cells add up to the input, less what the log says was set aside.</source>
      <translation>Use el resultado como demanda de cualquier algoritmo de localización, con el campo de peso 'weight'. No se pierde nada: las celdas suman lo mismo que la entrada, menos lo que el registro indica como apartado.</translation>
    </message>
    <message>
      <source>Cells of 250 to 500 m suit a city. Smaller ones are more exact, and make the models slower.</source>
      <translation>Para una ciudad convienen celdas de 250 a 500 m. Las más pequeñas son más exactas, pero hacen más lentos los modelos.</translation>
    </message>
    <message>
      <source>Incidents or polygons</source>
      <translation>Incidentes o polígonos</translation>
    </message>
    <message>
      <source>Points, a table with coordinates, or polygons.</source>
      <translation>Puntos, una tabla con coordenadas o polígonos.</translation>
    </message>
    <message>
      <source>Between the centres of neighbouring cells.</source>
      <translation>Entre los centros de celdas vecinas.</translation>
    </message>
    <message>
      <source>Cell shape</source>
      <translation>Forma de la celda</translation>
    </message>
    <message>
      <source>Hexagons are a little truer to distance.</source>
      <translation>Los hexágonos son algo más fieles a las distancias.</translation>
    </message>
    <message>
      <source>Squares</source>
      <translation>Cuadrados</translation>
    </message>
    <message>
      <source>Hexagons</source>
      <translation>Hexágonos</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>Área de estudio</translation>
    </message>
    <message>
      <source>What lies outside is counted and set aside.</source>
      <translation>Lo que queda fuera se cuenta y se aparta.</translation>
    </message>
    <message>
      <source>Demand points</source>
      <translation>Puntos de demanda</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <source>Incidents set aside</source>
      <translation>Incidentes apartados</translation>
    </message>
    <message>
      <source>Number of cells</source>
      <translation>Número de celdas</translation>
    </message>
    <message>
      <source>Weight in the cells</source>
      <translation>Peso en las celdas</translation>
    </message>
    <message>
      <source>Weight set aside</source>
      <translation>Peso apartado</translation>
    </message>
    <message>
      <source>Records wholly set aside</source>
      <translation>Registros apartados por completo</translation>
    </message>
    <message>
      <source>No weight of '{layer}' is left to count. Check STUDY_AREA and the CRS of both.</source>
      <translation>No queda ningún peso de '{layer}' que contar. Compruebe STUDY_AREA y el SRC de ambas capas.</translation>
    </message>
    <message>
      <source>Set aside, lying outside the study area: a weight of {weight}.</source>
      <translation>Apartado por quedar fuera del área de estudio: un peso de {weight}.</translation>
    </message>
    <message>
      <source>lying outside the study area</source>
      <translation>por quedar fuera del área de estudio</translation>
    </message>
    <message>
      <source>{cells} cells hold a weight of {total}.</source>
      <translation>{cells} celdas suman un peso de {total}.</translation>
    </message>
    <message>
      <source>Up to {weight}</source>
      <translation>Hasta {weight}</translation>
    </message>
    <message>
      <source>Over {weight}</source>
      <translation>Más de {weight}</translation>
    </message>
    <message>
      <source>Demand profile</source>
      <translation>Perfil de la demanda</translation>
    </message>
    <message>
      <source>Shows when and where calls come: by hour, weekday, month and type, with hot spots and seasonal zones.</source>
      <translation>Muestra cuándo y dónde se producen los avisos: por hora, día de la semana, mes y tipo, con puntos calientes y zonas estacionales.</translation>
    </message>
    <message>
      <source>Give a call log with dates, or a table of counts by zone and month. Add zones with their population to find those that call unusually much, or in an unusual season. You get what the data allows.</source>
      <translation>Indique un registro de avisos con fechas o una tabla de recuentos por zona y mes. Añada zonas con su población para hallar las que generan más avisos de lo normal o los generan en una temporada inusual. Obtendrá lo que permitan los datos.</translation>
    </message>
    <message>
      <source>The hourly profile goes into 'Generate calls'. The zones go into any location algorithm, weighted by in_season or off_season, to see whether the summer needs other stations.</source>
      <translation>El perfil horario se usa en 'Generar avisos'. Las zonas se usan en cualquier algoritmo de localización, ponderadas por in_season u off_season, para ver si el verano necesita otras estaciones.</translation>
    </message>
    <message>
      <source>Calls, or counts of them</source>
      <translation>Avisos o recuentos de avisos</translation>
    </message>
    <message>
      <source>Points or a table.</source>
      <translation>Puntos o una tabla.</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Campo de fecha</translation>
    </message>
    <message>
      <source>A date and time, a date, or a month.</source>
      <translation>Una fecha con hora, una fecha o un mes.</translation>
    </message>
    <message>
      <source>Type field</source>
      <translation>Campo de tipo</translation>
    </message>
    <message>
      <source>Any category to count by.</source>
      <translation>Cualquier categoría por la que contar.</translation>
    </message>
    <message>
      <source>Count field</source>
      <translation>Campo de recuento</translation>
    </message>
    <message>
      <source>Where a row stands for several calls.</source>
      <translation>Cuando una fila representa varios avisos.</translation>
    </message>
    <message>
      <source>Zone field</source>
      <translation>Campo de zona</translation>
    </message>
    <message>
      <source>Without it, calls go to the zone that they lie in.</source>
      <translation>Sin él, cada aviso se asigna a la zona en la que está.</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Polygons, or a table that the zone field refers to.</source>
      <translation>Polígonos o una tabla a la que remite el campo de zona.</translation>
    </message>
    <message>
      <source>Zone id field</source>
      <translation>Campo de id de la zona</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Campo de población</translation>
    </message>
    <message>
      <source>For rates per inhabitant.</source>
      <translation>Para las tasas por habitante.</translation>
    </message>
    <message>
      <source>Months of the season</source>
      <translation>Meses de la temporada</translation>
    </message>
    <message>
      <source>From 1 to 12.</source>
      <translation>De 1 a 12.</translation>
    </message>
    <message>
      <source>Hours at which the periods end</source>
      <translation>Horas a las que terminan los periodos</translation>
    </message>
    <message>
      <source>For the hot spots.</source>
      <translation>Para los puntos calientes.</translation>
    </message>
    <message>
      <source>Principal components</source>
      <translation>Componentes principales</translation>
    </message>
    <message>
      <source>For finding unusual zones.</source>
      <translation>Para hallar zonas inusuales.</translation>
    </message>
    <message>
      <source>Calls by hour, weekday, month and type</source>
      <translation>Avisos por hora, día de la semana, mes y tipo</translation>
    </message>
    <message>
      <source>Hourly profile</source>
      <translation>Perfil horario</translation>
    </message>
    <message>
      <source>Calls by zone</source>
      <translation>Avisos por zona</translation>
    </message>
    <message>
      <source>Hot spots</source>
      <translation>Puntos calientes</translation>
    </message>
    <message>
      <source>Calls counted</source>
      <translation>Avisos contados</translation>
    </message>
    <message>
      <source>Calls an hour</source>
      <translation>Avisos por hora</translation>
    </message>
    <message>
      <source>Correlation of calls with population</source>
      <translation>Correlación de los avisos con la población</translation>
    </message>
    <message>
      <source>{count} calls were counted.</source>
      <translation>Se contaron {count} avisos.</translation>
    </message>
    <message>
      <source>The busiest hour is from {start} to {end}.</source>
      <translation>La hora con más avisos es de {start} a {end}.</translation>
    </message>
    <message>
      <source>Zones with an unusual monthly pattern: {zones}.</source>
      <translation>Zonas con un patrón mensual atípico: {zones}.</translation>
    </message>
    <message>
      <source>Calls and population correlate at {value}.</source>
      <translation>La correlación entre avisos y población es de {value}.</translation>
    </message>
    <message>
      <source>times of day</source>
      <translation>las horas del día</translation>
    </message>
    <message>
      <source>zones</source>
      <translation>zonas</translation>
    </message>
    <message>
      <source>several months, and three or more zones with their population</source>
      <translation>varios meses y tres o más zonas con su población</translation>
    </message>
    <message>
      <source>the places of the calls</source>
      <translation>las ubicaciones de los avisos</translation>
    </message>
    <message>
      <source>{output} is not made, as it needs {need}.</source>
      <translation>{output} no se genera, porque necesita {need}.</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(ninguna)</translation>
    </message>
    <message>
      <source>these dates are over 50 years apart. Correct one, or use FILTER.</source>
      <translation>estas fechas distan más de 50 años. Corrija una o use FILTER.</translation>
    </message>
    <message>
      <source>Calls in no zone, which count everywhere but in the zones: {points}.</source>
      <translation>Avisos fuera de toda zona, que cuentan en todo salvo en las zonas: {points}.</translation>
    </message>
    <message>
      <source>SEASON must be months from 1 to 12, such as 7, 8.</source>
      <translation>SEASON debe contener meses de 1 a 12, como 7, 8.</translation>
    </message>
    <message>
      <source>The first and last month lack {days} days of calls but count as whole, which lowers the monthly means.</source>
      <translation>Al primer y al último mes les faltan {days} días de avisos, pero cuentan como completos, lo que reduce las medias mensuales.</translation>
    </message>
    <message>
      <source>Calls with no place, or far from the rest, which are in no hot spot: {points}.</source>
      <translation>Avisos sin ubicación o alejados del resto, que no están en ningún punto caliente: {points}.</translation>
    </message>
    <message>
      <source>PERIODS must be whole hours from 1 to 24, such as 8, 20.</source>
      <translation>PERIODS debe contener horas enteras de 1 a 24, como 8, 20.</translation>
    </message>
    <message>
      <source>{start} to {end} h</source>
      <translation>{start} a {end} h</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>Lun</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>Mar</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>Mié</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>Jue</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>Vie</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>Sáb</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Dom</translation>
    </message>
    <message>
      <source>By hour</source>
      <translation>Por hora</translation>
    </message>
    <message>
      <source>By weekday</source>
      <translation>Por día de la semana</translation>
    </message>
    <message>
      <source>By month</source>
      <translation>Por mes</translation>
    </message>
    <message>
      <source>Calls a day</source>
      <translation>Llamadas al día</translation>
    </message>
    <message>
      <source>Calls</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>The most common types</source>
      <translation>Los tipos más frecuentes</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <source>Orange cells and their neighbours have more calls than chance would give them.</source>
      <translation>Las celdas naranjas y sus vecinas tienen más avisos de los que cabría esperar por azar.</translation>
    </message>
    <message>
      <source>Calls against population</source>
      <translation>Avisos frente a población</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <source>Zones that lie close together have a like pattern of calls per inhabitant over the months. These components hold {share} of the differences. Orange zones are unusual (Hotelling's T², 95%).</source>
      <translation>Las zonas próximas en el gráfico tienen un patrón parecido de avisos por habitante a lo largo de los meses. Estos componentes recogen el {share} de las diferencias. Las zonas naranjas son atípicas (T² de Hotelling, 95%).</translation>
    </message>
    <message>
      <source>First component</source>
      <translation>Primer componente</translation>
    </message>
    <message>
      <source>Second component</source>
      <translation>Segundo componente</translation>
    </message>
    <message>
      <source>Unusual zones</source>
      <translation>Zonas atípicas</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <source>Per 1,000</source>
      <translation>Por 1000</translation>
    </message>
    <message>
      <source>A month in season</source>
      <translation>Al mes, en temporada</translation>
    </message>
    <message>
      <source>A month outside</source>
      <translation>Al mes, fuera de ella</translation>
    </message>
    <message>
      <source>Change without it (%)</source>
      <translation>Cambio sin la temporada (%)</translation>
    </message>
    <message>
      <source>The most seasonal first, at most {count}.</source>
      <translation>Primero las más estacionales, {count} como máximo.</translation>
    </message>
    <message>
      <source>Calls per 1,000 inhabitants</source>
      <translation>Avisos por 1.000 habitantes</translation>
    </message>
    <message>
      <source>The most unusual are in colour.</source>
      <translation>Las más atípicas van en color.</translation>
    </message>
    <message>
      <source>The busiest are in colour.</source>
      <translation>Las de más avisos van en color.</translation>
    </message>
    <message>
      <source>Each line is one of {zones} zones, with {calls} calls in all.</source>
      <translation>Cada línea es una de {zones} zonas, con {calls} avisos en total.</translation>
    </message>
    <message>
      <source>Zones by month</source>
      <translation>Zonas por mes</translation>
    </message>
    <message>
      <source>n is the number of calls.</source>
      <translation>n es el número de avisos.</translation>
    </message>
    <message>
      <source>Hotelling's T² tells how far a zone's months lie from those of the rest. The line is its 95% limit, {limit}, which one zone in twenty passes by chance. Zones over it: {odd} of {count}.</source>
      <translation>La T² de Hotelling indica cuánto se apartan los meses de una zona de los del resto. La línea es su límite del 95%, {limit}, que una zona de cada veinte supera por azar. Zonas que lo superan: {odd} de {count}.</translation>
    </message>
    <message>
      <source>The chart has the {count} highest.</source>
      <translation>El gráfico muestra las {count} más altas.</translation>
    </message>
    <message>
      <source>T² by zone</source>
      <translation>T² por zona</translation>
    </message>
    <message>
      <source>Other zones</source>
      <translation>Otras zonas</translation>
    </message>
    <message>
      <source>Hot spot</source>
      <translation>Punto caliente</translation>
    </message>
    <message>
      <source>Little change</source>
      <translation>Poco cambio</translation>
    </message>
    <message>
      <source>Quieter in the season</source>
      <translation>Menos avisos en temporada</translation>
    </message>
    <message>
      <source>Busier in the season</source>
      <translation>Más avisos en temporada</translation>
    </message>
    <message>
      <source>Generate calls</source>
      <translation>Generar avisos</translation>
    </message>
    <message>
      <source>Makes up calls in proportion to population or past demand, for 'Simulate the fleet'.</source>
      <translation>Crea avisos ficticios en proporción a la población o a la demanda pasada, para 'Simular la flota'.</translation>
    </message>
    <message>
      <source>Give a number of calls, or a rate for calls that come at random as real ones do. Each replication is another draw of the same period; with twenty or more, the simulation can tell real differences from luck.</source>
      <translation>Indique un número de avisos, o una tasa para que lleguen al azar, como los reales. Cada réplica es un nuevo sorteo del mismo periodo; con veinte o más, la simulación puede distinguir las diferencias reales de la casualidad.</translation>
    </message>
    <message>
      <source>The same seed gives the same calls. Replications use the seed, the next number, and so on.</source>
      <translation>La misma semilla da los mismos avisos. Las réplicas usan la semilla, el número siguiente y así sucesivamente.</translation>
    </message>
    <message>
      <source>Number of calls</source>
      <translation>Número de avisos</translation>
    </message>
    <message>
      <source>In each replication.</source>
      <translation>En cada réplica.</translation>
    </message>
    <message>
      <source>Or calls an hour</source>
      <translation>O avisos por hora</translation>
    </message>
    <message>
      <source>On average over a day.</source>
      <translation>De media a lo largo de un día.</translation>
    </message>
    <message>
      <source>Duration (minutes)</source>
      <translation>Duración (minutos)</translation>
    </message>
    <message>
      <source>A day is 1440.</source>
      <translation>Un día son 1440.</translation>
    </message>
    <message>
      <source>Replications</source>
      <translation>Réplicas</translation>
    </message>
    <message>
      <source>Of the whole period.</source>
      <translation>Del periodo completo.</translation>
    </message>
    <message>
      <source>To split a job over several runs, start each where the last one's replications end.</source>
      <translation>Para repartir un trabajo en varias ejecuciones, empiece cada una donde terminan las réplicas de la anterior.</translation>
    </message>
    <message>
      <source>A table of hour (0 to 23) and factor. Only their ratios count.</source>
      <translation>Una tabla con hour (0 a 23) y factor. Solo cuenta la relación entre los factores.</translation>
    </message>
    <message>
      <source>Hour of the start</source>
      <translation>Hora de inicio</translation>
    </message>
    <message>
      <source>For the profile.</source>
      <translation>Para el perfil.</translation>
    </message>
    <message>
      <source>Least minutes on scene</source>
      <translation>Mínimo de minutos en el lugar</translation>
    </message>
    <message>
      <source>They are drawn evenly.</source>
      <translation>Se sortean con distribución uniforme.</translation>
    </message>
    <message>
      <source>Most minutes on scene</source>
      <translation>Máximo de minutos en el lugar</translation>
    </message>
    <message>
      <source>Or mean minutes on scene</source>
      <translation>O media de minutos en el lugar</translation>
    </message>
    <message>
      <source>They are then drawn exponentially.</source>
      <translation>En ese caso se sortean con distribución exponencial.</translation>
    </message>
    <message>
      <source>Shares of priority 1, 2, …</source>
      <translation>Proporciones de las prioridades 1, 2, …</translation>
    </message>
    <message>
      <source>Such as 57, 24.5, 18.5. By default all are 1.</source>
      <translation>Por ejemplo, 57, 24.5, 18.5. Por defecto, todos los avisos son de prioridad 1.</translation>
    </message>
    <message>
      <source>Generated calls</source>
      <translation>Avisos generados</translation>
    </message>
    <message>
      <source>That is over {most} calls. Use fewer REPLICATIONS in each run.</source>
      <translation>Son más de {most} avisos. Reduzca REPLICATIONS en cada ejecución.</translation>
    </message>
    <message>
      <source>Calls generated: {count}, with the seeds {first} to {last}.</source>
      <translation>Avisos generados: {count}, con las semillas de {first} a {last}.</translation>
    </message>
    <message>
      <source>Give either the number of calls (COUNT) or the calls an hour (RATE).</source>
      <translation>Indique o bien el número de avisos (COUNT), o bien los avisos por hora (RATE).</translation>
    </message>
    <message>
      <source>SCENE_MIN is above SCENE_MAX. Swap them.</source>
      <translation>SCENE_MIN es mayor que SCENE_MAX. Intercámbielos.</translation>
    </message>
    <message>
      <source>The hourly profile is 0 for the whole period. Change START_HOUR or DURATION.</source>
      <translation>El perfil horario es 0 en todo el periodo. Cambie START_HOUR o DURATION.</translation>
    </message>
    <message>
      <source>Layer '{layer}' needs one row for each hour from 0 to 23.</source>
      <translation>La capa '{layer}' necesita una fila por cada hora de 0 a 23.</translation>
    </message>
    <message>
      <source>Performance report</source>
      <translation>Informe de desempeño</translation>
    </message>
    <message>
      <source>Makes the report that a service owes its council, straight from the dispatch system's export.</source>
      <translation>Elabora el informe que un servicio debe a su ayuntamiento, directamente de la exportación del sistema de despacho.</translation>
    </message>
    <message>
      <source>It measures handling, turnout, travel and total time for the first unit, the second and the whole force against a standard, by call type, station, area, hour and month. It also tells how busy the units were, and what made each late call late.</source>
      <translation>Mide los tiempos de gestión, salida, desplazamiento y total de la primera unidad, la segunda y la dotación completa frente a un estándar, por tipo de aviso, estación, zona, hora y mes. También indica la ocupación de las unidades y qué retrasó cada aviso tardío.</translation>
    </message>
    <message>
      <source>Fields with usual names are found by themselves, and the log says which. The report holds whatever they allow. The presets come from secondary sources and certify nothing.</source>
      <translation>Los campos con nombres habituales se encuentran solos, y el registro dice cuáles. El informe contiene todo lo que permitan. Los estándares incluidos proceden de fuentes secundarias y no certifican nada.</translation>
    </message>
    <message>
      <source>Points or a table, with a row for each call or for each unit.</source>
      <translation>Puntos o una tabla, con una fila por aviso o por unidad.</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Tiempo objetivo</translation>
    </message>
    <message>
      <source>By default NFPA 1710, unless you give a table or a time of your own.</source>
      <translation>Por defecto NFPA 1710, salvo que indique una tabla o un tiempo propio.</translation>
    </message>
    <message>
      <source>Or a table of targets</source>
      <translation>O una tabla de objetivos</translation>
    </message>
    <message>
      <source>Such as an edited copy of OUTPUT_STANDARD. A script may give it as STANDARD.</source>
      <translation>Por ejemplo, una copia editada de OUTPUT_STANDARD. Un script puede darla como STANDARD.</translation>
    </message>
    <message>
      <source>Own limit on the total time (minutes)</source>
      <translation>Límite propio del tiempo total (minutos)</translation>
    </message>
    <message>
      <source>For the first unit, at 90% of calls. It replaces any in the standard.</source>
      <translation>Para la primera unidad, en el 90% de los avisos. Sustituye al que tenga el estándar.</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>Título del informe</translation>
    </message>
    <message>
      <source>Such as the service's name and the year.</source>
      <translation>Por ejemplo, el nombre del servicio y el año.</translation>
    </message>
    <message>
      <source>Where the times have no dates.</source>
      <translation>Cuando las horas no llevan fecha.</translation>
    </message>
    <message>
      <source>Find fields by their names</source>
      <translation>Buscar los campos por su nombre</translation>
    </message>
    <message>
      <source>Untick to use only those you chose.</source>
      <translation>Desmárquelo para usar solo los que haya elegido.</translation>
    </message>
    <message>
      <source>Response times by group</source>
      <translation>Tiempos de respuesta por grupo</translation>
    </message>
    <message>
      <source>Targets met and missed</source>
      <translation>Objetivos cumplidos e incumplidos</translation>
    </message>
    <message>
      <source>Work by unit</source>
      <translation>Trabajo por unidad</translation>
    </message>
    <message>
      <source>Reliability by area</source>
      <translation>Fiabilidad por zona</translation>
    </message>
    <message>
      <source>Calls and their times</source>
      <translation>Avisos y sus tiempos</translation>
    </message>
    <message>
      <source>The standard, to edit</source>
      <translation>El estándar, para editar</translation>
    </message>
    <message>
      <source>Calls with an arrival</source>
      <translation>Avisos con llegada</translation>
    </message>
    <message>
      <source>Calls with a total time</source>
      <translation>Avisos con tiempo total</translation>
    </message>
    <message>
      <source>Median response (minutes)</source>
      <translation>Mediana de la respuesta (minutos)</translation>
    </message>
    <message>
      <source>Response that 90% of calls get (minutes)</source>
      <translation>Respuesta que recibe el 90% de las llamadas (minutos)</translation>
    </message>
    <message>
      <source>Share of late calls (0 to 1)</source>
      <translation>Proporción de avisos tardíos (0 a 1)</translation>
    </message>
    <message>
      <source>Targets that could be measured</source>
      <translation>Objetivos que se pudieron medir</translation>
    </message>
    <message>
      <source>Targets met</source>
      <translation>Objetivos cumplidos</translation>
    </message>
    <message>
      <source>Share of calls that began while another was open (0 to 1)</source>
      <translation>Proporción de avisos que empezaron con otro abierto (0 a 1)</translation>
    </message>
    <message>
      <source>Share of calls first reached by their area's own station (0 to 1)</source>
      <translation>Proporción de avisos a los que llegó primero la estación de su zona (0 a 1)</translation>
    </message>
    <message>
      <source>Time the call was received</source>
      <translation>Hora de recepción del aviso</translation>
    </message>
    <message>
      <source>Handling and the total time start here.</source>
      <translation>Aquí empiezan la gestión y el tiempo total.</translation>
    </message>
    <message>
      <source>Time the unit was dispatched</source>
      <translation>Hora de activación de la unidad</translation>
    </message>
    <message>
      <source>Handling ends, and turnout starts.</source>
      <translation>Termina la gestión y empieza la salida.</translation>
    </message>
    <message>
      <source>Time it began to move</source>
      <translation>Hora en que se puso en marcha</translation>
    </message>
    <message>
      <source>Turnout ends, and travel starts.</source>
      <translation>Termina la salida y empieza el desplazamiento.</translation>
    </message>
    <message>
      <source>Time it reached the scene</source>
      <translation>Hora de llegada al lugar</translation>
    </message>
    <message>
      <source>Travel and the total time end here.</source>
      <translation>Aquí terminan el desplazamiento y el tiempo total.</translation>
    </message>
    <message>
      <source>Time it was available again</source>
      <translation>Hora en que volvió a estar disponible</translation>
    </message>
    <message>
      <source>For utilisation and concurrent calls.</source>
      <translation>Para la ocupación y los avisos simultáneos.</translation>
    </message>
    <message>
      <source>Unit field</source>
      <translation>Campo de unidad</translation>
    </message>
    <message>
      <source>The vehicle's name, such as E39.</source>
      <translation>El nombre del vehículo, como E39.</translation>
    </message>
    <message>
      <source>Field with the kind of unit</source>
      <translation>Campo con la clase de unidad</translation>
    </message>
    <message>
      <source>For targets on engines alone.</source>
      <translation>Para los objetivos que son solo de autobombas.</translation>
    </message>
    <message>
      <source>Call type field</source>
      <translation>Campo de tipo de aviso</translation>
    </message>
    <message>
      <source>Such as medical or structure fire.</source>
      <translation>Por ejemplo, sanitario o incendio de edificio.</translation>
    </message>
    <message>
      <source>Priority field</source>
      <translation>Campo de prioridad</translation>
    </message>
    <message>
      <source>A call takes the most urgent of its rows.</source>
      <translation>Un aviso toma la más urgente de sus filas.</translation>
    </message>
    <message>
      <source>Area field</source>
      <translation>Campo de zona</translation>
    </message>
    <message>
      <source>Best the station's district. Without it, the nearest of SITES.</source>
      <translation>Lo mejor es el distrito de la estación. Sin él, la más cercana de SITES.</translation>
    </message>
    <message>
      <source>Field with each unit's crew</source>
      <translation>Campo con el personal de cada unidad</translation>
    </message>
    <message>
      <source>Without it, each unit counts 1.</source>
      <translation>Sin él, cada unidad cuenta 1.</translation>
    </message>
    <message>
      <source>Staff that make the whole force</source>
      <translation>Personal que forma la dotación completa</translation>
    </message>
    <message>
      <source>Such as 15, 27 or 42. Without it, the whole force is the first alarm.</source>
      <translation>Por ejemplo, 15, 27 o 42. Sin él, la dotación completa es la primera salida.</translation>
    </message>
    <message>
      <source>Or a field with the staff that each call needs</source>
      <translation>O un campo con el personal que necesita cada aviso</translation>
    </message>
    <message>
      <source>NULL is none.</source>
      <translation>NULL es ninguno.</translation>
    </message>
    <message>
      <source>Hours a day that a unit is on duty</source>
      <translation>Horas de servicio diarias de una unidad</translation>
    </message>
    <message>
      <source>A field named hours in UNITS sets it unit by unit.</source>
      <translation>Un campo llamado hours en UNITS las fija unidad por unidad.</translation>
    </message>
    <message>
      <source>{share} of {count}</source>
      <translation>{share} de {count}</translation>
    </message>
    <message>
      <source>† marks a figure that rests on fewer than {count} records, which is too few to rely on.</source>
      <translation>† señala una cifra basada en menos de {count} registros, demasiado pocos para fiarse.</translation>
    </message>
    <message>
      <source>These are the {shown} busiest of {count}. {output} has them all.</source>
      <translation>Se muestran {shown} de {count}, por orden de actividad. {output} tiene la lista completa.</translation>
    </message>
    <message>
      <source>Give either {one} or {other}, and not both.</source>
      <translation>Indique {one} o {other}, pero no ambos.</translation>
    </message>
    <message>
      <source>Field '{field}' is empty, and is not used.</source>
      <translation>El campo '{field}' está vacío y no se usa.</translation>
    </message>
    <message>
      <source>Times in '{field}' that cannot be read (such as '{value}'), taken as not recorded: {points}.</source>
      <translation>Tiempos de '{field}' que no se pueden leer (como '{value}'), tomados como no registrados: {points}.</translation>
    </message>
    <message>
      <source>{interval}: {share} of the recorded times are 0, negative or over a day, and are left out.</source>
      <translation>{interval}: el {share} de los tiempos registrados son 0, negativos o de más de un día, y se excluyen.</translation>
    </message>
    <message>
      <source>{interval}, left out: {points}.</source>
      <translation>{interval}, excluidos: {points}.</translation>
    </message>
    <message>
      <source>The log keeps whole minutes, so each time may be up to a minute out, and one of 4:30 may pass for 4:00. Shares within a limit are rough, most of all for handling and turnout.</source>
      <translation>El registro guarda minutos enteros, así que cada tiempo puede errar hasta un minuto, y uno de 4:30 puede pasar por 4:00. Las proporciones dentro de un límite son aproximadas, sobre todo en la gestión y la salida.</translation>
    </message>
    <message>
      <source>Fields without seconds, whose intervals may be up to a minute out: {fields}.</source>
      <translation>Campos sin segundos, cuyos intervalos pueden errar hasta un minuto: {fields}.</translation>
    </message>
    <message>
      <source>Calls of every priority are held to the same targets. If those are meant for emergencies alone, pick them with FILTER, or name their priority in the standard's table.</source>
      <translation>Los avisos de todas las prioridades se miden con los mismos objetivos. Si son solo para emergencias, selecciónelas con FILTER o indique su prioridad en la tabla del estándar.</translation>
    </message>
    <message>
      <source>Some targets are for certain calls only, which the log does not tell apart. Set {parameters}.</source>
      <translation>Algunos objetivos son solo para ciertos avisos, que el registro no distingue. Indique {parameters}.</translation>
    </message>
    <message>
      <source>No target can be measured with these fields. Choose another standard, or set MAX_MINUTES.</source>
      <translation>Con estos campos no se puede medir ningún objetivo. Elija otro estándar o indique MAX_MINUTES.</translation>
    </message>
    <message>
      <source>Fields found by their names: {fields}. Set a parameter to choose another.</source>
      <translation>Campos encontrados por su nombre: {fields}. Indique un parámetro para elegir otro.</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Escribiendo los resultados</translation>
    </message>
    <message>
      <source>Handling</source>
      <translation>Gestión</translation>
    </message>
    <message>
      <source>Turnout</source>
      <translation>Salida</translation>
    </message>
    <message>
      <source>Turnout and travel</source>
      <translation>Salida y desplazamiento</translation>
    </message>
    <message>
      <source>Total time</source>
      <translation>Tiempo total</translation>
    </message>
    <message>
      <source>First dispatch</source>
      <translation>Primera activación</translation>
    </message>
    <message>
      <source>First unit</source>
      <translation>Primera unidad</translation>
    </message>
    <message>
      <source>Second unit</source>
      <translation>Segunda unidad</translation>
    </message>
    <message>
      <source>Whole force</source>
      <translation>Dotación completa</translation>
    </message>
    <message>
      <source>Every unit</source>
      <translation>Todas las unidades</translation>
    </message>
    <message>
      <source>Cause not known</source>
      <translation>Causa desconocida</translation>
    </message>
    <message>
      <source>Units named like {names} are tied to no station, as they do not work around the one with their number. If they have one, list them in UNITS.</source>
      <translation>Las unidades con nombres como {names} no se asignan a ninguna estación, pues no trabajan en torno a la de su número. Si tienen una, enumérelas en UNITS.</translation>
    </message>
    <message>
      <source>England's ambulances</source>
      <translation>Ambulancias de Inglaterra</translation>
    </message>
    <message>
      <source>London's fire brigade</source>
      <translation>Bomberos de Londres</translation>
    </message>
    <message>
      <source>The Netherlands' ambulances</source>
      <translation>Ambulancias de los Países Bajos</translation>
    </message>
    <message>
      <source>Reading the calls</source>
      <translation>Leyendo los avisos</translation>
    </message>
    <message>
      <source>No interval can be measured in '{layer}'. Set RECEIVED_FIELD and ARRIVAL_FIELD, other times that follow each other, or RESPONSE_FIELD, to some of: {fields}.</source>
      <translation>No se puede medir ningún intervalo en '{layer}'. Indique en RECEIVED_FIELD y ARRIVAL_FIELD, en otras horas consecutivas o en RESPONSE_FIELD algunos de estos: {fields}.</translation>
    </message>
    <message>
      <source>No interval in '{layer}' is above 0 and under a day. Check that the times are in the right fields.</source>
      <translation>Ningún intervalo de '{layer}' es mayor que 0 y menor que un día. Compruebe que las horas están en los campos correctos.</translation>
    </message>
    <message>
      <source>Give either RESPONSE_FIELD, or START_FIELD and END_FIELD, and not both.</source>
      <translation>Indique RESPONSE_FIELD, o bien START_FIELD y END_FIELD, pero no ambas cosas.</translation>
    </message>
    <message>
      <source>Rows that repeat another's call, unit and times, and count once: {points}.</source>
      <translation>Filas que repiten el aviso, la unidad y las horas de otra, y cuentan una vez: {points}.</translation>
    </message>
    <message>
      <source>Rows with nothing in '{field}', which bring no staff: {points}.</source>
      <translation>Filas sin nada en '{field}', que no aportan personal: {points}.</translation>
    </message>
    <message>
      <source>median total time</source>
      <translation>mediana del tiempo total</translation>
    </message>
    <message>
      <source>total time for 90%</source>
      <translation>tiempo total para el 90%</translation>
    </message>
    <message>
      <source>began during another in their area</source>
      <translation>empezaron durante otro de su zona</translation>
    </message>
    <message>
      <source>began during another call</source>
      <translation>empezaron durante otro aviso</translation>
    </message>
    <message>
      <source>first reached by their own station</source>
      <translation>atendidos primero por su estación</translation>
    </message>
    <message>
      <source>{caption}, of {count} calls</source>
      <translation>{caption}, de {count} avisos</translation>
    </message>
    <message>
      <source>mean {time}</source>
      <translation>media de {time}</translation>
    </message>
    <message>
      <source>{share} in {time}</source>
      <translation>{share} en {time}</translation>
    </message>
    <message>
      <source>Times are minutes and seconds. The time achieved is the one within which the target's share of records came, or the mean. n is the number of records.</source>
      <translation>Los tiempos son minutos y segundos. El tiempo logrado es aquel en que llegó la proporción de registros que pide el objetivo, o la media. n es el número de registros.</translation>
    </message>
    <message>
      <source>Standard: {name}</source>
      <translation>Estándar: {name}</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>Se aplica a</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Achieved</source>
      <translation>Logrado</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>A tiempo</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>priority: {names}</source>
      <translation>prioridad: {names}</translation>
    </message>
    <message>
      <source>all but {names}</source>
      <translation>todos salvo {names}</translation>
    </message>
    <message>
      <source>types like '{word}'</source>
      <translation>tipos como '{word}'</translation>
    </message>
    <message>
      <source>all calls</source>
      <translation>todos los avisos</translation>
    </message>
    <message>
      <source>units: {names}</source>
      <translation>unidades: {names}</translation>
    </message>
    <message>
      <source>any kind of unit</source>
      <translation>cualquier clase de unidad</translation>
    </message>
    <message>
      <source>No records</source>
      <translation>Sin registros</translation>
    </message>
    <message>
      <source>too few to tell</source>
      <translation>muy pocos para saberlo</translation>
    </message>
    <message>
      <source>unsure in whole minutes</source>
      <translation>dudoso en minutos enteros</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Cumplido</translation>
    </message>
    <message>
      <source>Missed</source>
      <translation>Incumplido</translation>
    </message>
    <message>
      <source>The figures come from {rows} rows, which are {calls} calls. {reached} of those have an arrival.</source>
      <translation>Las cifras proceden de {rows} filas, que son {calls} avisos. De ellos, {reached} tienen llegada.</translation>
    </message>
    <message>
      <source>In whole minutes, a handling or turnout of 0 is counted.</source>
      <translation>En minutos enteros, una gestión o salida de 0 se cuenta.</translation>
    </message>
    <message>
      <source>More could be told with: {parameters}.</source>
      <translation>Se podría decir más con: {parameters}.</translation>
    </message>
    <message>
      <source>The records behind the figures</source>
      <translation>Los registros en que se basan las cifras</translation>
    </message>
    <message>
      <source>A row is left out only of the interval that it lacks or has wrong.</source>
      <translation>Una fila solo se excluye del intervalo que le falta o que tiene mal.</translation>
    </message>
    <message>
      <source>Interval</source>
      <translation>Intervalo</translation>
    </message>
    <message>
      <source>Rows used</source>
      <translation>Filas usadas</translation>
    </message>
    <message>
      <source>Not recorded</source>
      <translation>Sin registrar</translation>
    </message>
    <message>
      <source>0, negative or over a day</source>
      <translation>0, negativo o de más de un día</translation>
    </message>
    <message>
      <source>{count} of {total} calls were late, as their first unit took over {limits} ({interval}).</source>
      <translation>{count} de {total} avisos fueron tardíos, pues su primera unidad tardó más de {limits} ({interval}).</translation>
    </message>
    <message>
      <source>That is the sum of the standard's limits on the parts, for each kind of call.</source>
      <translation>Es la suma de los límites del estándar para las partes, según la clase de aviso.</translation>
    </message>
    <message>
      <source>The cause is the part furthest over its own limit or, where it has none, over its median.</source>
      <translation>La causa es la parte que más supera su propio límite o, si no lo tiene, su mediana.</translation>
    </message>
    <message>
      <source>The log lacks the times that would tell which part was slow.</source>
      <translation>Al registro le faltan las horas que dirían qué parte fue lenta.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <source>Late calls</source>
      <translation>Avisos tardíos</translation>
    </message>
    <message>
      <source>Median time over</source>
      <translation>Mediana del exceso</translation>
    </message>
    <message>
      <source>Why calls were late</source>
      <translation>Por qué hubo avisos tardíos</translation>
    </message>
    <message>
      <source>Each late call has the colour of its cause.</source>
      <translation>Cada aviso tardío lleva el color de su causa.</translation>
    </message>
    <message>
      <source>Not shown, as they have no place or lie far out: {count}.</source>
      <translation>No se muestran, por no tener ubicación o quedar muy lejos: {count}.</translation>
    </message>
    <message>
      <source>Where calls were late</source>
      <translation>Dónde hubo avisos tardíos</translation>
    </message>
    <message>
      <source>Handling runs from the call to the dispatch, turnout until the unit moves, and travel until it is on scene. Each cell has the time within which 90% came, then the share within the limit and the number of records. Shaded cells miss the standard, but one with few records is never shaded. Percentiles do not add up.</source>
      <translation>La gestión va del aviso a la activación, la salida hasta que la unidad se mueve y el desplazamiento hasta que llega al lugar. Cada celda da el tiempo en que llegó el 90%, y después la proporción dentro del límite y el número de registros. Las celdas sombreadas incumplen el estándar, pero nunca se sombrea una con pocos registros. Los percentiles no se suman.</translation>
    </message>
    <message>
      <source>Unlike in the targets above, units of every kind count from here on.</source>
      <translation>A diferencia de los objetivos anteriores, desde aquí cuentan las unidades de cualquier clase.</translation>
    </message>
    <message>
      <source>Response times</source>
      <translation>Tiempos de respuesta</translation>
    </message>
    <message>
      <source>{unit}: how the times spread</source>
      <translation>{unit}: distribución de los tiempos</translation>
    </message>
    <message>
      <source>The log has one row for each call, so it tells nothing of a second unit or the whole force.</source>
      <translation>El registro tiene una fila por aviso, así que no dice nada de la segunda unidad ni de la dotación completa.</translation>
    </message>
    <message>
      <source>As no staffing was given, the whole force is the last to arrive of the units sent within {minutes} minutes of the first, where at least {count} of them came.</source>
      <translation>Como no se indicó el personal, la dotación completa es la última en llegar de las unidades activadas en los {minutes} minutos siguientes a la primera, cuando llegaron al menos {count} de ellas.</translation>
    </message>
    <message>
      <source>The whole force is there with the unit that brings the staff to {need}. That many were sent to {sent} calls, and arrived at {count}.</source>
      <translation>La dotación está completa con la unidad que eleva el personal a {need}. Se envió ese personal a {sent} avisos, y llegó a {count}.</translation>
    </message>
    <message>
      <source>what the call needs</source>
      <translation>lo que necesita el aviso</translation>
    </message>
    <message>
      <source>A unit belongs to the station whose number or name it bears.</source>
      <translation>Una unidad pertenece a la estación cuyo número o nombre lleva.</translation>
    </message>
    <message>
      <source>A call's area is its nearest station in a straight line.</source>
      <translation>La zona de un aviso es su estación más cercana en línea recta.</translation>
    </message>
    <message>
      <source>By call type</source>
      <translation>Por tipo de aviso</translation>
    </message>
    <message>
      <source>By priority</source>
      <translation>Por prioridad</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <source>By the station that came</source>
      <translation>Por la estación que acudió</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <source>By area</source>
      <translation>Por zona</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <source>{unit}: the time for 90%, the share in time and the records.</source>
      <translation>{unit}: el tiempo para el 90%, la proporción a tiempo y los registros.</translation>
    </message>
    <message>
      <source>Later units, by call type</source>
      <translation>Unidades posteriores, por tipo de aviso</translation>
    </message>
    <message>
      <source>(no station)</source>
      <translation>(sin estación)</translation>
    </message>
    <message>
      <source>Few records</source>
      <translation>Pocos registros</translation>
    </message>
    <message>
      <source>Minutes for 90%</source>
      <translation>Minutos para el 90%</translation>
    </message>
    <message>
      <source>Only the records that FILTER picks are counted, so the true figures may be higher.</source>
      <translation>Solo se cuentan los registros que selecciona FILTER, así que las cifras reales pueden ser mayores.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Times sent</source>
      <translation>Activaciones</translation>
    </message>
    <message>
      <source>Busy hours</source>
      <translation>Horas ocupada</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Ocupación</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>The time from dispatch to available, over the hours on duty: {hours} a day for {days} days. A unit that is on duty for less is busier than shown.</source>
      <translation>El tiempo desde la activación hasta quedar disponible, sobre las horas de servicio: {hours} al día durante {days} días. Una unidad con menos horas de servicio está más ocupada de lo que se muestra.</translation>
    </message>
    <message>
      <source>each unit's own</source>
      <translation>las propias de cada unidad</translation>
    </message>
    <message>
      <source>The log names one unit for each call, so work as a further unit is missing.</source>
      <translation>El registro nombra una unidad por aviso, así que falta el trabajo como unidad de apoyo.</translation>
    </message>
    <message>
      <source>The chart has the {count} busiest.</source>
      <translation>El gráfico muestra las {count} más ocupadas.</translation>
    </message>
    <message>
      <source>Unit-hour utilisation</source>
      <translation>Ocupación de las unidades</translation>
    </message>
    <message>
      <source>Busy (% of duty)</source>
      <translation>Ocupada (% del servicio)</translation>
    </message>
    <message>
      <source>Total time for 90%</source>
      <translation>Tiempo total para el 90%</translation>
    </message>
    <message>
      <source>{share} of {count} calls began while another was open, which it is until its last unit is available. At most {most} were open at once.</source>
      <translation>El {share} de {count} avisos empezaron con otro abierto, y lo está hasta que su última unidad queda disponible. Hubo como máximo {most} abiertos a la vez.</translation>
    </message>
    <message>
      <source>{share} of {count} began during another in their own area.</source>
      <translation>El {share} de {count} empezaron durante otro de su misma zona.</translation>
    </message>
    <message>
      <source>Other calls open</source>
      <translation>Otros avisos abiertos</translation>
    </message>
    <message>
      <source>Concurrent calls</source>
      <translation>Avisos simultáneos</translation>
    </message>
    <message>
      <source>The area's own station</source>
      <translation>La estación de la zona</translation>
    </message>
    <message>
      <source>Another station</source>
      <translation>Otra estación</translation>
    </message>
    <message>
      <source>A unit with no station</source>
      <translation>Una unidad sin estación</translation>
    </message>
    <message>
      <source>{share} of {count} calls were first reached by their area's own station.</source>
      <translation>Al {share} de {count} avisos llegó primero la estación de su zona.</translation>
    </message>
    <message>
      <source>The areas are not named after stations, so an area's own is the one that most often came first.</source>
      <translation>Las zonas no llevan el nombre de las estaciones, así que la de cada zona es la que más veces llegó primero.</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Fiabilidad</translation>
    </message>
    <message>
      <source>First on scene</source>
      <translation>Primera en llegar</translation>
    </message>
    <message>
      <source>Own station</source>
      <translation>Estación propia</translation>
    </message>
    <message>
      <source>First reached by it</source>
      <translation>Llegó primero</translation>
    </message>
    <message>
      <source>Began during another there</source>
      <translation>Empezaron durante otro allí</translation>
    </message>
    <message>
      <source>Measuring the calls</source>
      <translation>Midiendo los avisos</translation>
    </message>
    <message>
      <source>These targets come from secondary sources, and editions change. Check them against the edition that binds you. Meeting them certifies nothing.</source>
      <translation>Estos objetivos proceden de fuentes secundarias, y las ediciones cambian. Compruébelos con la edición que le obligue. Cumplirlos no certifica nada.</translation>
    </message>
    <message>
      <source>The service's own</source>
      <translation>El propio del servicio</translation>
    </message>
    <message>
      <source>{standard}, with the service's own total time</source>
      <translation>{standard}, con el tiempo total propio del servicio</translation>
    </message>
    <message>
      <source>this plugin reads only version {version} of a standard's table. Update the plugin.</source>
      <translation>este complemento solo lee la versión {version} de la tabla de un estándar. Actualice el complemento.</translation>
    </message>
    <message>
      <source>'{value}' is neither a share, such as 0.9 or 90%, nor the word mean. Correct it.</source>
      <translation>'{value}' no es una proporción, como 0.9 o 90%, ni la palabra mean. Corríjalo.</translation>
    </message>
    <message>
      <source>'{value}' is not one of: {words}. Correct it.</source>
      <translation>'{value}' no es ninguno de estos: {words}. Corríjalo.</translation>
    </message>
    <message>
      <source>a target needs one limit above 0, in either minutes or seconds. Correct it.</source>
      <translation>un objetivo necesita un límite mayor que 0, en minutes o en seconds. Corríjalo.</translation>
    </message>
    <message>
      <source>No kind of unit is named like {words}, so the targets for those count every unit.</source>
      <translation>Ninguna clase de unidad se llama como {words}, así que sus objetivos cuentan todas las unidades.</translation>
    </message>
    <message>
      <source>Not judged</source>
      <translation>Sin valorar</translation>
    </message>
    <message>
      <source>Late: {cause}</source>
      <translation>Tardío: {cause}</translation>
    </message>
    <message>
      <source>{some} or {last}</source>
      <translation>{some} o {last}</translation>
    </message>
    <message>
      <source>From {start} to {end} there were {count} calls.</source>
      <translation>Del {start} al {end} hubo {count} avisos.</translation>
    </message>
    <message>
      <source>Of the {count} that can be judged, {share} were reached within {limits} ({interval}).</source>
      <translation>De los {count} que se pueden valorar, el {share} se atendió en {limits} o menos ({interval}).</translation>
    </message>
    <message>
      <source>Each call is held to the limit for its own kind.</source>
      <translation>Cada aviso se juzga con el límite de su tipo.</translation>
    </message>
    <message>
      <source>That is too few to rely on.</source>
      <translation>Son demasiado pocos para fiarse.</translation>
    </message>
    <message>
      <source>Targets met: {met} of the {count} that could be measured.</source>
      <translation>Objetivos cumplidos: {met} de los {count} que se pudieron medir.</translation>
    </message>
    <message>
      <source>Rows available before they began or over a day after, which add no busy time: {points}.</source>
      <translation>Filas disponibles antes de empezar o más de un día después, que no suman tiempo de ocupación: {points}.</translation>
    </message>
    <message>
      <source>{share} of the rows do not say when the unit was available, so utilisation and concurrency are too low.</source>
      <translation>El {share} de las filas no dicen cuándo quedó disponible la unidad, así que la ocupación y la simultaneidad salen demasiado bajas.</translation>
    </message>
    <message>
      <source>Units that were busy for longer than they were on duty: {names}. Check their hours a day.</source>
      <translation>Unidades ocupadas más tiempo del que estuvieron de servicio: {names}. Compruebe sus horas diarias.</translation>
    </message>
    <message>
      <source>'{value}' is not the hours of one day. Enter up to 24.</source>
      <translation>'{value}' no son las horas de un día. Indique hasta 24.</translation>
    </message>
    <message>
      <source>Response statistics</source>
      <translation>Estadísticas de respuesta</translation>
    </message>
    <message>
      <source>Measures each unit's response times from a call log, and tells whether the units really differ.</source>
      <translation>Mide los tiempos de respuesta de cada unidad a partir de un registro de avisos e indica si las unidades difieren realmente.</translation>
    </message>
    <message>
      <source>With isochrones, each late call is classed. One that a base could have reached is an operational miss: a matter of dispatch, or of the vehicle being out. One that no base could is a strategic gap, which only another station will mend.</source>
      <translation>Con isócronas, se clasifica cada aviso tardío. Si alguna base podía llegar a tiempo, es un fallo operativo: se debe al despacho o a que el vehículo estaba fuera. Si ninguna podía, es una carencia estratégica, que solo se remedia con otra estación.</translation>
    </message>
    <message>
      <source>Without it, all calls are taken together. A call goes to its first unit.</source>
      <translation>Sin él, todas las llamadas se toman juntas. Una llamada se atribuye a su primera unidad.</translation>
    </message>
    <message>
      <source>Set aside responses under (minutes)</source>
      <translation>Apartar respuestas de menos de (minutos)</translation>
    </message>
    <message>
      <source>The Valencia study used 3.</source>
      <translation>El estudio de Valencia usó 3.</translation>
    </message>
    <message>
      <source>Set aside responses over (minutes)</source>
      <translation>Apartar respuestas de más de (minutos)</translation>
    </message>
    <message>
      <source>The Valencia study used 40.</source>
      <translation>El estudio de Valencia usó 40.</translation>
    </message>
    <message>
      <source>Field with the unit's base</source>
      <translation>Campo con la base de la unidad</translation>
    </message>
    <message>
      <source>An id of the isochrones. By default the unit.</source>
      <translation>Un id de las isócronas. Por defecto, la unidad.</translation>
    </message>
    <message>
      <source>For the calls an hour.</source>
      <translation>Para calcular los avisos por hora.</translation>
    </message>
    <message>
      <source>Response by unit</source>
      <translation>Respuesta por unidad</translation>
    </message>
    <message>
      <source>Differences between units</source>
      <translation>Diferencias entre unidades</translation>
    </message>
    <message>
      <source>Mean response (minutes)</source>
      <translation>Respuesta media (minutos)</translation>
    </message>
    <message>
      <source>Chance of such differences between units that are alike</source>
      <translation>Probabilidad de tales diferencias entre unidades iguales</translation>
    </message>
    <message>
      <source>being under {minutes} minutes</source>
      <translation>por ser de menos de {minutes} minutos</translation>
    </message>
    <message>
      <source>being over {minutes} minutes</source>
      <translation>por ser de más de {minutes} minutos</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todas</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' has over {most} different values. Choose the field that names the unit.</source>
      <translation>El campo '{field}' de '{layer}' tiene más de {most} valores distintos. Elija el campo que identifica la unidad.</translation>
    </message>
    <message>
      <source>Dates in '{field}' that cannot be read or are far from the rest, and not used for per_hour: {points}.</source>
      <translation>Fechas de '{field}' que no se pueden leer o están lejos de las demás, y no se usan para per_hour: {points}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no places to compare with the isochrones. Set X_FIELD and Y_FIELD.</source>
      <translation>La capa '{layer}' no tiene ubicaciones que comparar con las isócronas. Indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>Late calls with no place, or far from the rest, which are not classed: {points}.</source>
      <translation>Avisos tardíos sin ubicación o alejados del resto, que no se clasifican: {points}.</translation>
    </message>
    <message>
      <source>calls</source>
      <translation>avisos</translation>
    </message>
    <message>
      <source>mean minutes</source>
      <translation>minutos de media</translation>
    </message>
    <message>
      <source>minutes for 90%</source>
      <translation>minutos para el 90%</translation>
    </message>
    <message>
      <source>Responses</source>
      <translation>Respuestas</translation>
    </message>
    <message>
      <source>A box holds the middle half of a unit's calls. The triangle is the mean.</source>
      <translation>Cada caja abarca la mitad central de los avisos de una unidad. El triángulo es la media.</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Deviation</source>
      <translation>Desviación</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>90% within</source>
      <translation>90% en</translation>
    </message>
    <message>
      <source>Late</source>
      <translation>Tardíos</translation>
    </message>
    <message>
      <source>Do the units differ?</source>
      <translation>¿Difieren las unidades?</translation>
    </message>
    <message>
      <source>Compared with</source>
      <translation>Comparada con</translation>
    </message>
    <message>
      <source>Minutes slower</source>
      <translation>Minutos de más</translation>
    </message>
    <message>
      <source>All calls</source>
      <translation>Todos los avisos</translation>
    </message>
    <message>
      <source>How the responses spread</source>
      <translation>Distribución de las respuestas</translation>
    </message>
    <message>
      <source>These are the {shown} busiest of {count} units.</source>
      <translation>Estas son las {shown} unidades con más avisos de {count}.</translation>
    </message>
    <message>
      <source>The same, by unit</source>
      <translation>Lo mismo, por unidad</translation>
    </message>
    <message>
      <source>The map has {count} of the {total} calls.</source>
      <translation>El mapa muestra {count} de los {total} avisos.</translation>
    </message>
    <message>
      <source>Give SITES or ISOCHRONES to draw each trip from its base.</source>
      <translation>Indique SITES o ISOCHRONES para dibujar cada trayecto desde su base.</translation>
    </message>
    <message>
      <source>The base is known for {count}, and a straight line joins it to one call in {step}.</source>
      <translation>Se conoce la base de {count}, y una recta la une a un aviso de cada {step}.</translation>
    </message>
    <message>
      <source>The base is known for {count}, and a straight line joins it to each.</source>
      <translation>Se conoce la base de {count}, y una recta la une a cada uno.</translation>
    </message>
    <message>
      <source>Map of trips</source>
      <translation>Mapa de trayectos</translation>
    </message>
    <message>
      <source>Response (minutes)</source>
      <translation>Respuesta (minutos)</translation>
    </message>
    <message>
      <source>Not classed</source>
      <translation>Sin clasificar</translation>
    </message>
    <message>
      <source>Operational miss</source>
      <translation>Fallo operativo</translation>
    </message>
    <message>
      <source>Strategic gap</source>
      <translation>Carencia estratégica</translation>
    </message>
    <message>
      <source>{share} of {count} calls took over {minutes} minutes.</source>
      <translation>El {share} de {count} avisos tuvo una respuesta de más de {minutes} minutos.</translation>
    </message>
    <message>
      <source>A base could have reached {operational} of them in time, and none could reach {strategic}.</source>
      <translation>Alguna base podría haber llegado a tiempo a {operational} de ellos, y ninguna podía llegar a {strategic}.</translation>
    </message>
    <message>
      <source>There are no units to compare.</source>
      <translation>No hay unidades que comparar.</translation>
    </message>
    <message>
      <source>The units' means differ by more than chance (analysis of variance, p = {p}). Their districts may be the cause.</source>
      <translation>Las medias de las unidades difieren más de lo que explica el azar (análisis de varianza, p = {p}). La causa puede estar en sus distritos.</translation>
    </message>
    <message>
      <source>The differences between the units' means are within the noise (analysis of variance, p = {p}).</source>
      <translation>Las diferencias entre las medias de las unidades están dentro del ruido (análisis de varianza, p = {p}).</translation>
    </message>
    <message>
      <source>roads</source>
      <translation>vías</translation>
    </message>
    <message>
      <source>straight lines</source>
      <translation>líneas rectas</translation>
    </message>
    <message>
      <source>a matrix</source>
      <translation>una matriz</translation>
    </message>
    <message>
      <source>travel by {one} against {other}</source>
      <translation>viajes por {one} frente a {other}</translation>
    </message>
    <message>
      <source>{one} km of road against {other}</source>
      <translation>{one} km de vías frente a {other}</translation>
    </message>
    <message>
      <source>roads at {one} km/h against {other}</source>
      <translation>vías a {one} km/h frente a {other}</translation>
    </message>
    <message>
      <source>{one} km/h against {other}</source>
      <translation>{one} km/h frente a {other}</translation>
    </message>
    <message>
      <source>{one} km/h off the road against {other}</source>
      <translation>{one} km/h fuera de la vía frente a {other}</translation>
    </message>
    <message>
      <source>{one} stretches of road shut against {other}</source>
      <translation>{one} tramos cortados frente a {other}</translation>
    </message>
    <message>
      <source>a delay of {one} min against {other}</source>
      <translation>una demora de {one} min frente a {other}</translation>
    </message>
    <message>
      <source>a calibration that adds {one} minutes against {other}</source>
      <translation>una calibración que añade {one} minutos frente a {other}</translation>
    </message>
    <message>
      <source>a calibration factor of {one} against {other}</source>
      <translation>un factor de calibración de {one} frente a {other}</translation>
    </message>
    <message>
      <source>a standard of {one} minutes against {other}</source>
      <translation>un tiempo objetivo de {one} minutos frente a {other}</translation>
    </message>
    <message>
      <source>today's stations were others</source>
      <translation>las estaciones actuales eran otras</translation>
    </message>
    <message>
      <source>{one} demand points against {other}</source>
      <translation>{one} puntos de demanda frente a {other}</translation>
    </message>
    <message>
      <source>a total weight of {one} against {other}</source>
      <translation>un peso total de {one} frente a {other}</translation>
    </message>
    <message>
      <source>It must be {need}.</source>
      <translation>Debe ser {need}.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Response Planner needs Python packages for this.</source>
      <translation>Para esto, Response Planner necesita paquetes de Python.</translation>
    </message>
    <message>
      <source>Plugins &gt; Response Planner &gt; Python packages installs or repairs them.</source>
      <translation>Complementos &gt; Response Planner &gt; Paquetes de Python los instala o los repara.</translation>
    </message>
    <message>
      <source>A second NumPy hides the one that QGIS was built with. Close QGIS and delete the folder {folder}.</source>
      <translation>Un segundo NumPy oculta aquel con el que se compiló QGIS. Cierre QGIS y borre la carpeta {folder}.</translation>
    </message>
    <message>
      <source>macOS does not let this signed QGIS load compiled packages, so installing them again will not help. Use a newer QGIS, or one from conda-forge or MacPorts.</source>
      <translation>macOS no permite que este QGIS firmado cargue paquetes compilados, así que reinstalarlos no servirá. Use un QGIS más reciente, o uno de conda-forge o MacPorts.</translation>
    </message>
    <message>
      <source>To do it by hand, close QGIS and run this in the OSGeo4W Shell:</source>
      <translation>Para hacerlo a mano, cierre QGIS y ejecute esto en OSGeo4W Shell:</translation>
    </message>
    <message>
      <source>To do it by hand, close QGIS and run this in a terminal:</source>
      <translation>Para hacerlo a mano, cierre QGIS y ejecute esto en un terminal:</translation>
    </message>
    <message>
      <source>These come with QGIS, so install QGIS again: {names}</source>
      <translation>Estos vienen con QGIS, así que instale QGIS de nuevo: {names}</translation>
    </message>
    <message>
      <source>Install these the way you installed QGIS (apt, or the OSGeo4W setup):</source>
      <translation>Instale estos del mismo modo que instaló QGIS (apt o el instalador de OSGeo4W):</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Después, reinicie QGIS.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use fewer sites, a coarser demand grid or a smaller area.</source>
      <translation>El equipo se ha quedado sin memoria. Use menos emplazamientos, una malla de demanda más gruesa o un área menor.</translation>
    </message>
    <message>
      <source>Another plugin has loaded shapely in a way that would crash QGIS. Turn that plugin off and restart, or install shapely again with pip's option --no-binary shapely.</source>
      <translation>Otro complemento ha cargado shapely de un modo que haría que QGIS se cerrara. Desactive ese complemento y reinicie, o vuelva a instalar shapely con la opción de pip --no-binary shapely.</translation>
    </message>
    <message>
      <source>In the dialog: {labels}.</source>
      <translation>En el diálogo: {labels}.</translation>
    </message>
    <message>
      <source>{name} is not installed.</source>
      <translation>{name} no está instalado.</translation>
    </message>
    <message>
      <source>{name} is at version {version}, and {lowest} or later is needed.</source>
      <translation>{name} está en la versión {version}, y se necesita la {lowest} o posterior.</translation>
    </message>
    <message>
      <source>{name} was installed for Python {version}, and QGIS now has another.</source>
      <translation>{name} se instaló para Python {version}, y QGIS tiene ahora otro.</translation>
    </message>
    <message>
      <source>{name} is in {folder}, but cannot be loaded: {reason}</source>
      <translation>{name} está en {folder}, pero no se puede cargar: {reason}</translation>
    </message>
    <message>
      <source>a whole number from {low} to {high}</source>
      <translation>un número entero de {low} a {high}</translation>
    </message>
    <message>
      <source>a number from {low} to {high}</source>
      <translation>un número de {low} a {high}</translation>
    </message>
    <message>
      <source>one of {options}</source>
      <translation>una de estas opciones: {options}</translation>
    </message>
    <message>
      <source>{parameter} must be {need}, not '{value}'.</source>
      <translation>{parameter} debe ser {need}, no '{value}'.</translation>
    </message>
    <message>
      <source>Data: {layers}.</source>
      <translation>Datos: {layers}.</translation>
    </message>
    <message>
      <source>{parameter} must be numbers above 0, such as 4, 7.5, 10, not '{value}'.</source>
      <translation>{parameter} debe contener números mayores que 0, como 4, 7.5, 10, no '{value}'.</translation>
    </message>
    <message>
      <source>{parameter} must be true or false, not '{value}'.</source>
      <translation>{parameter} debe ser true o false, no '{value}'.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>Reading the demand and the sites</source>
      <translation>Leyendo la demanda y los emplazamientos</translation>
    </message>
    <message>
      <source>'{stations}' has more stations than '{demand}' has demand points. Check that they are not swapped.</source>
      <translation>'{stations}' tiene más estaciones que puntos de demanda tiene '{demand}'. Compruebe que no están intercambiadas.</translation>
    </message>
    <message>
      <source>'{one}' and '{other}' give the same ids to different places ({ids}), which a matrix cannot tell apart. Choose id fields that differ.</source>
      <translation>'{one}' y '{other}' dan los mismos ids a lugares distintos ({ids}), que una matriz no puede distinguir. Elija campos de id que difieran.</translation>
    </message>
    <message>
      <source>Sites that are no candidates, as a station is there today: {points}.</source>
      <translation>Emplazamientos que no son candidatos porque ya hay allí una estación: {points}.</translation>
    </message>
    <message>
      <source>'{one}' and '{other}' share ids, so those of the candidates begin with '{prefix}'.</source>
      <translation>'{one}' y '{other}' comparten ids, así que los de los candidatos empiezan por '{prefix}'.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has several sets of coordinates: {fields}. Rename those to use as lon and lat, or choose them in X_FIELD and Y_FIELD where the algorithm has these.</source>
      <translation>La capa '{layer}' tiene varios juegos de coordenadas: {fields}. Llame lon y lat a las que deban usarse, o elíjalas en X_FIELD e Y_FIELD si el algoritmo los tiene.</translation>
    </message>
    <message>
      <source>Field '{fields}' of '{layer}' does not hold both coordinates. Set Y_FIELD as well.</source>
      <translation>El campo '{fields}' de '{layer}' no contiene las dos coordenadas. Indique también Y_FIELD.</translation>
    </message>
    <message>
      <source>No coordinates can be read in '{layer}' ({fields}). Write them as numbers, such as -3.7038.</source>
      <translation>No se puede leer ninguna coordenada en '{layer}' ({fields}). Escríbalas como números, por ejemplo -3.7038.</translation>
    </message>
    <message>
      <source>The coordinates in '{layer}' ({fields}) are not degrees. Set TABLE_CRS to their CRS, or put a .prj file of the same name beside the table.</source>
      <translation>Las coordenadas de '{layer}' ({fields}) no están en grados. Indique su SRC en TABLE_CRS o ponga junto a la tabla un archivo .prj del mismo nombre.</translation>
    </message>
    <message>
      <source>The places of '{layer}' are read from {fields}, in {crs}.</source>
      <translation>Los lugares de '{layer}' se leen de {fields}, en {crs}.</translation>
    </message>
    <message>
      <source>Latitude is taken to come first. If not, name the field lon_lat.</source>
      <translation>Se supone que la latitud va primero. Si no es así, llame lon_lat al campo.</translation>
    </message>
    <message>
      <source>They are taken as longitude and latitude. If they are not, put a .prj file beside the table.</source>
      <translation>Se toman como longitud y latitud. Si no lo son, ponga un archivo .prj junto a la tabla.</translation>
    </message>
    <message>
      <source>In field '{field}' of '{layer}', O is read as east (Ost, oost). If it is west, write W.</source>
      <translation>En el campo '{field}' de '{layer}', O se lee como este (Ost, oost). Si es oeste, escriba W.</translation>
    </message>
    <message>
      <source>In field '{field}' of '{layer}', O is read as west (oeste, ouest). If it is east (Ost), write E.</source>
      <translation>En el campo '{field}' de '{layer}', O se lee como oeste (oeste, ouest). Si es este (Ost), escriba E.</translation>
    </message>
    <message>
      <source>The rows of one table name several CRSs: {codes}. Split it, or bring them to one.</source>
      <translation>Las filas de una misma tabla indican varios SRC: {codes}. Divídala o páselas a uno solo.</translation>
    </message>
    <message>
      <source>FILTER nests {count} functions inside one another, and QGIS becomes too slow beyond {most}. Use CASE instead of nested if(), or calculate part of the expression in a new field.</source>
      <translation>FILTER anida {count} funciones, y QGIS se vuelve demasiado lento con más de {most}. Use CASE en lugar de if() anidados, o calcule parte de la expresión en un campo nuevo.</translation>
    </message>
    <message>
      <source>FILTER is {count} levels deep, and QGIS can crash beyond {most}. Each operator in a chain is one level. List alternative values with IN, or calculate part of the expression in a new field.</source>
      <translation>FILTER tiene {count} niveles de profundidad, y QGIS puede cerrarse con más de {most}. Cada operador de una cadena es un nivel. Enumere los valores alternativos con IN, o calcule parte de la expresión en un campo nuevo.</translation>
    </message>
    <message>
      <source>FILTER picks no record of '{layer}'. Correct it.</source>
      <translation>FILTER no selecciona ningún registro de '{layer}'. Corríjalo.</translation>
    </message>
    <message>
      <source>FILTER picks {count} of {total} records.</source>
      <translation>FILTER selecciona {count} de {total} registros.</translation>
    </message>
    <message>
      <source>FILTER cannot be used on '{layer}': {problem}. Correct it.</source>
      <translation>FILTER no se puede usar en '{layer}': {problem}. Corríjalo.</translation>
    </message>
    <message>
      <source>FILTER fails on feature {fid} of '{layer}': {problem}. Correct it.</source>
      <translation>FILTER falla en el objeto {fid} de '{layer}': {problem}. Corríjalo.</translation>
    </message>
    <message>
      <source>FILTER is too complex. Calculate part of the expression in a new field.</source>
      <translation>FILTER es demasiado complejo. Calcule parte de la expresión en un campo nuevo.</translation>
    </message>
    <message>
      <source>FILTER uses field '{field}' of '{layer}' as a number, but it holds none, so it is taken as text.</source>
      <translation>FILTER usa el campo '{field}' de '{layer}' como número, pero no contiene ninguno, así que se toma como texto.</translation>
    </message>
    <message>
      <source>For FILTER, cells of field '{field}' in '{layer}' that are unlike the rest count as NULL: {count}, such as '{value}' ({features}).</source>
      <translation>Para FILTER, las celdas del campo '{field}' de '{layer}' que no son como las demás cuentan como NULL: {count}, por ejemplo '{value}' ({features}).</translation>
    </message>
    <message>
      <source>The file from 'Set up a study'. It fills every input that you leave out.</source>
      <translation>El archivo de 'Preparar un estudio'. Rellena todas las entradas que deje vacías.</translation>
    </message>
    <message>
      <source>Roads © OpenStreetMap contributors (ODbL).</source>
      <translation>Vías © colaboradores de OpenStreetMap (ODbL).</translation>
    </message>
    <message>
      <source>{parameter} must be a CRS, such as EPSG:25830, not '{value}'.</source>
      <translation>{parameter} debe ser un SRC, como EPSG:25830, no '{value}'.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no field '{field}'. Set {parameter} to one of: {fields}.</source>
      <translation>La capa '{layer}' no tiene el campo '{field}'. Indique en {parameter} uno de estos: {fields}.</translation>
    </message>
    <message>
      <source>For layer '{layer}', set {parameter} to one of: {fields}.</source>
      <translation>Para la capa '{layer}', indique en {parameter} uno de estos campos: {fields}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' needs the fields {needed}, but has: {fields}. Rename them, or use another.</source>
      <translation>La capa '{layer}' necesita los campos {needed}, pero tiene: {fields}. Cámbieles el nombre o use otra capa.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no features. Check its filter and 'Selected features only', or choose another layer.</source>
      <translation>La capa '{layer}' no tiene objetos. Revise su filtro y 'Objetos seleccionados solamente', o elija otra capa.</translation>
    </message>
    <message>
      <source>the polygon is invalid. Run 'Fix geometries', or set 'Invalid feature filtering' for this input to 'Do not filter', and it is repaired for the run.</source>
      <translation>el polígono no es válido. Ejecute 'Corregir geometrías', o ponga 'Filtrado de objetos no válidos' de esta entrada en 'No filtrar' y se reparará para la ejecución.</translation>
    </message>
    <message>
      <source>Invalid polygons in '{layer}' are skipped, as QGIS's settings ask: {count} ({features}).</source>
      <translation>Se omiten los polígonos no válidos de '{layer}', como pide la configuración de QGIS: {count} ({features}).</translation>
    </message>
    <message>
      <source>Layer '{layer}' has over {most} features. Clip it, use a coarser grid, or cut a matrix at a longest time.</source>
      <translation>La capa '{layer}' tiene más de {most} objetos. Recórtela, use una malla más gruesa o, si es una matriz, limítela a un tiempo máximo.</translation>
    </message>
    <message>
      <source>'{value}' is not a time of day. Write it as 14:05.</source>
      <translation>'{value}' no es una hora del día. Escríbala como 14:05.</translation>
    </message>
    <message>
      <source>having no date or time</source>
      <translation>por no tener fecha u hora</translation>
    </message>
    <message>
      <source>as the date in '{field}' is far from all the rest (such as '{value}')</source>
      <translation>porque la fecha de '{field}' está lejos de todas las demás (como '{value}')</translation>
    </message>
    <message>
      <source>'{layer}' has more days without a call than chance explains, such as between {start} and {end}. They count as quiet days, which lowers every rate. If the export lacks them, take one period at a time with FILTER. Check too that no day and month were swapped.</source>
      <translation>'{layer}' tiene más días sin llamadas de los que explica el azar, como entre {start} y {end}. Cuentan como días tranquilos, lo que baja todas las tasas. Si faltan en la exportación, tome cada periodo por separado con FILTER. Compruebe también que no se intercambiaron día y mes.</translation>
    </message>
    <message>
      <source>Calls whose rows are over two days apart in '{field}', each counted once: {points}. If call numbers start again each year or day, join the date to them, and set INCIDENT_FIELD to that.</source>
      <translation>Llamadas cuyas filas distan más de dos días en '{field}', contadas una sola vez: {points}. Si los números de llamada se reinician cada año o día, únales la fecha y elija ese campo en INCIDENT_FIELD.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' counts from 1970, so its hours and days are those of UTC. For local ones, export it as dates and times.</source>
      <translation>El campo '{field}' de '{layer}' cuenta desde 1970, así que sus horas y días son los de UTC. Para tener los locales, expórtelo como fechas y horas.</translation>
    </message>
    <message>
      <source>Many times in '{field}' are exactly midnight, and may be dates without a time: {points}.</source>
      <translation>Muchas horas de '{field}' son exactamente medianoche, y pueden ser fechas sin hora: {points}.</translation>
    </message>
    <message>
      <source>'{layer}' seems to have a row for each unit, as '{field}' repeats. Each row is counted as a call.</source>
      <translation>'{layer}' parece tener una fila por unidad, pues '{field}' se repite. Cada fila se cuenta como un aviso.</translation>
    </message>
    <message>
      <source>To count calls, set INCIDENT_FIELD to '{field}'.</source>
      <translation>Para contar avisos, ponga '{field}' en INCIDENT_FIELD.</translation>
    </message>
    <message>
      <source>'{layer}' seems to have a row for each unit, as many rows repeat another's time or place. Each row is counted as a call.</source>
      <translation>'{layer}' parece tener una fila por unidad, pues muchas repiten la hora o el lugar de otra. Cada fila se cuenta como un aviso.</translation>
    </message>
    <message>
      <source>To count calls, set INCIDENT_FIELD to the field with the call's number.</source>
      <translation>Para contar avisos, ponga en INCIDENT_FIELD el campo con el número del aviso.</translation>
    </message>
    <message>
      <source>Every record lies at 0, 0, which usually means that it has no place: {points}. Check the export.</source>
      <translation>Todos los registros están en 0, 0, lo que suele significar que no tienen lugar: {points}. Revise la exportación.</translation>
    </message>
    <message>
      <source>Many records lie at exactly {x}, {y}, which may be where a geocoder puts addresses that it cannot find: {points}. They are counted there. If they do not belong there, leave them out with FILTER.</source>
      <translation>Muchos registros están exactamente en {x}, {y}, que puede ser donde un geocodificador pone las direcciones que no encuentra: {points}. Se cuentan allí. Si no corresponden a ese lugar, exclúyalos con FILTER.</translation>
    </message>
    <message>
      <source>{count} of {total} calls in '{layer}' ({features})</source>
      <translation>{count} de {total} llamadas en '{layer}' ({features})</translation>
    </message>
    <message>
      <source>{count} of {total} in '{layer}' ({features})</source>
      <translation>{count} de {total} en '{layer}' ({features})</translation>
    </message>
    <message>
      <source>Set aside, {reason}: {points}.</source>
      <translation>Apartados, {reason}: {points}.</translation>
    </message>
    <message>
      <source>No record of '{layer}' is left to count. The last were set aside, {reason}.</source>
      <translation>No queda ningún registro de '{layer}' que contar. Los últimos se apartaron, {reason}.</translation>
    </message>
    <message>
      <source>as '{field}' cannot be read (such as '{value}')</source>
      <translation>porque '{field}' no se puede leer (como '{value}')</translation>
    </message>
    <message>
      <source>'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.</source>
      <translation>'{value}' no es un número como los demás. Corríjalo o revise NUMBER_FORMAT y el campo.</translation>
    </message>
    <message>
      <source>having no value in '{field}'</source>
      <translation>por no tener valor en '{field}'</translation>
    </message>
    <message>
      <source>as '{field}' is negative</source>
      <translation>porque '{field}' es negativo</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no places. Give points, or name its coordinates in X_FIELD and Y_FIELD.</source>
      <translation>La capa '{layer}' no tiene ubicaciones. Proporcione puntos o indique sus coordenadas en X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>having no place</source>
      <translation>por no tener ubicación</translation>
    </message>
    <message>
      <source>lying far from the rest, as with 0, 0 or x and y swapped</source>
      <translation>por estar lejos del resto, como ocurre con 0, 0 o con x e y intercambiadas</translation>
    </message>
    <message>
      <source>'{value}' is a call number that a spreadsheet has rounded, so calls cannot be told apart. Export the log again, without saving it from a spreadsheet.</source>
      <translation>'{value}' es un número de llamada que una hoja de cálculo ha redondeado, así que no se pueden distinguir las llamadas. Exporte de nuevo el registro, sin guardarlo desde una hoja de cálculo.</translation>
    </message>
    <message>
      <source>Rows with nothing in '{field}', each taken as a call of its own: {points}.</source>
      <translation>Filas sin nada en '{field}', tomadas cada una como una llamada aparte: {points}.</translation>
    </message>
    <message>
      <source>The {rows} rows of '{layer}' are {calls} calls.</source>
      <translation>Las {rows} filas de '{layer}' son {calls} llamadas.</translation>
    </message>
    <message>
      <source>That is too many rows for a call. Check that INCIDENT_FIELD is the call's number.</source>
      <translation>Son demasiadas filas por llamada. Compruebe que INCIDENT_FIELD es el número de la llamada.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' is taken as seconds, with a median of {median}. If it is in minutes, say so in {parameter}.</source>
      <translation>El campo '{field}' de '{layer}' se toma en segundos, con una mediana de {median}. Si está en minutos, indíquelo en {parameter}.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' has dates without times, so it gives no interval. Choose another field.</source>
      <translation>El campo '{field}' de '{layer}' tiene fechas sin hora, así que no da ningún intervalo. Elija otro campo.</translation>
    </message>
    <message>
      <source>having no response time</source>
      <translation>por no tener tiempo de respuesta</translation>
    </message>
    <message>
      <source>Only one of '{start}' and '{end}' gives its time zone, so both are read by the clock as written. If they are in different zones, every interval is out by that difference: write the zone in both.</source>
      <translation>Solo uno de '{start}' y '{end}' indica su zona horaria, así que ambos se leen con la hora tal como está escrita. Si están en zonas distintas, todos los intervalos yerran en esa diferencia: escriba la zona en los dos.</translation>
    </message>
    <message>
      <source>having no time in '{field}'</source>
      <translation>por no tener hora en '{field}'</translation>
    </message>
    <message>
      <source>as '{end}' is not after '{start}'</source>
      <translation>porque '{end}' no es posterior a '{start}'</translation>
    </message>
    <message>
      <source>as '{end}' is over a day after '{start}'</source>
      <translation>porque '{end}' es más de un día posterior a '{start}'</translation>
    </message>
    <message>
      <source>Many responses are 0, and count as in time: {points}. If 0 means that nobody arrived, or that the time was not recorded, set MIN_RESPONSE to 0.1.</source>
      <translation>Muchas respuestas son 0, y cuentan como a tiempo: {points}. Si 0 significa que nadie llegó, o que no se registró la hora, ponga MIN_RESPONSE en 0.1.</translation>
    </message>
    <message>
      <source>The median of '{field}' in '{layer}' is only {seconds} seconds. A time such as 00:07 is read as minutes and seconds. If it means hours and minutes, write it as 0:07:00; if the numbers are hours or days, turn them into minutes.</source>
      <translation>La mediana de '{field}' en '{layer}' es de solo {seconds} segundos. Un tiempo como 00:07 se lee como minutos y segundos. Si son horas y minutos, escríbalo 0:07:00; si los números son horas o días, páselos a minutos.</translation>
    </message>
    <message>
      <source>The median of '{field}' in '{layer}' is {hours} hours. If the numbers are seconds, set their unit. A spreadsheet takes a typed 7:32 for hours and minutes: enter it as 0:07:32.</source>
      <translation>La mediana de '{field}' en '{layer}' es de {hours} horas. Si los números son segundos, indique su unidad. Una hoja de cálculo toma 7:32 por horas y minutos: escríbalo 0:07:32.</translation>
    </message>
    <message>
      <source>Responses of up to {hours} hours are counted, and raise the mean: {points}. If they are mistakes or codes for no value, set MAX_RESPONSE.</source>
      <translation>Se cuentan respuestas de hasta {hours} horas, que suben la media: {points}. Si son errores o códigos de falta de valor, indique MAX_RESPONSE.</translation>
    </message>
    <message>
      <source>For a table without geometry. Usual names are found by themselves. X_FIELD alone may hold both.</source>
      <translation>Para una tabla sin geometría. Los nombres habituales se detectan automáticamente. X_FIELD puede contener las dos.</translation>
    </message>
    <message>
      <source>Count only records where</source>
      <translation>Contar solo los registros que cumplan</translation>
    </message>
    <message>
      <source>Call number field</source>
      <translation>Campo con el número de llamada</translation>
    </message>
    <message>
      <source>For an export with a row for each unit. Rows that share it are one call.</source>
      <translation>Para una exportación con una fila por unidad. Las filas que lo comparten son una sola llamada.</translation>
    </message>
    <message>
      <source>An expression, such as "injured" &gt; 0.</source>
      <translation>Una expresión, como "injured" &gt; 0.</translation>
    </message>
    <message>
      <source>Longitude or x field</source>
      <translation>Campo de longitud o x</translation>
    </message>
    <message>
      <source>Latitude or y field</source>
      <translation>Campo de latitud o y</translation>
    </message>
    <message>
      <source>CRS of those fields</source>
      <translation>SRC de esos campos</translation>
    </message>
    <message>
      <source>By default, degrees.</source>
      <translation>Por defecto, grados.</translation>
    </message>
    <message>
      <source>Response field</source>
      <translation>Campo de respuesta</translation>
    </message>
    <message>
      <source>Minutes, seconds, mm:ss or h:mm:ss.</source>
      <translation>Minutos, segundos, mm:ss o h:mm:ss.</translation>
    </message>
    <message>
      <source>Or the time that the clock starts</source>
      <translation>O la hora en que el reloj arranca</translation>
    </message>
    <message>
      <source>Such as when the call was received.</source>
      <translation>Como la de recepción de la llamada.</translation>
    </message>
    <message>
      <source>And the time that it stops</source>
      <translation>Y la hora en que se detiene</translation>
    </message>
    <message>
      <source>Such as the arrival. A call's earliest counts.</source>
      <translation>Como la de llegada. Cuenta la primera de cada llamada.</translation>
    </message>
    <message>
      <source>Unit of the response field</source>
      <translation>Unidad del campo de respuesta</translation>
    </message>
    <message>
      <source>Field with the station that responded</source>
      <translation>Campo con la estación que respondió</translation>
    </message>
    <message>
      <source>Not the area that the call lies in. Without it, unit E39 belongs to station 39.</source>
      <translation>No la zona en que cae la llamada. Sin él, la unidad E39 pertenece a la estación 39.</translation>
    </message>
    <message>
      <source>Or a table of units</source>
      <translation>O una tabla de unidades</translation>
    </message>
    <message>
      <source>With the fields unit and station.</source>
      <translation>Con los campos unit y station.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <source>For the map, and to tie each unit to its own.</source>
      <translation>Para el mapa, y para asociar cada unidad a la suya.</translation>
    </message>
    <message>
      <source>Site id field</source>
      <translation>Campo de id del emplazamiento</translation>
    </message>
    <message>
      <source>The station's name or number.</source>
      <translation>El nombre o número de la estación.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Red viaria</translation>
    </message>
    <message>
      <source>Only drawn, under the report's map.</source>
      <translation>Solo se dibuja, bajo el mapa del informe.</translation>
    </message>
    <message>
      <source>For plain numbers. By default it is told from the field's name and size.</source>
      <translation>Para números sin más. Por defecto se deduce del nombre del campo y de su magnitud.</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>Such as 3, 2 or Echo, Delta, Charlie|Bravo. Not needed where 1 is the most urgent, or for usual words.</source>
      <translation>Como 3, 2 o Echo, Delta, Charlie|Bravo. No hace falta si 1 es la más urgente, ni para las palabras habituales.</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first</source>
      <translation>Prioridades, de más a menos urgente</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Día primero</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Mes primero</translation>
    </message>
    <message>
      <source>Year first</source>
      <translation>Año primero</translation>
    </message>
    <message>
      <source>Time of day field</source>
      <translation>Campo de hora del día</translation>
    </message>
    <message>
      <source>Where it is kept apart from the date.</source>
      <translation>Cuando se guarda separada de la fecha.</translation>
    </message>
    <message>
      <source>Order of dates</source>
      <translation>Orden de las fechas</translation>
    </message>
    <message>
      <source>Needed only when every date is like 03/04/2026 or 26/03/04.</source>
      <translation>Solo hace falta cuando todas las fechas son como 03/04/2026 o 26/03/04.</translation>
    </message>
    <message>
      <source>The order of the priorities in field '{field}' of '{layer}' is not known: {values}. List them in {parameter}, the most urgent first.</source>
      <translation>No se conoce el orden de las prioridades del campo '{field}' de '{layer}': {values}. Enumérelas en {parameter}, de más a menos urgente.</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first: {ranks}. PRIORITY_ORDER sets another order.</source>
      <translation>Prioridades, de más a menos urgente: {ranks}. PRIORITY_ORDER fija otro orden.</translation>
    </message>
    <message>
      <source>Calls whose priority is empty or not known ({values}), taken as priority {rank}: {points}.</source>
      <translation>Llamadas con prioridad vacía o desconocida ({values}), tomadas como prioridad {rank}: {points}.</translation>
    </message>
    <message>
      <source>The stations of '{layer}' are not where the calls are.</source>
      <translation>Las estaciones de '{layer}' no están donde los avisos.</translation>
    </message>
    <message>
      <source>Give either BASE_FIELD or the table UNITS, and not both.</source>
      <translation>Indique BASE_FIELD o la tabla UNITS, pero no ambos.</translation>
    </message>
    <message>
      <source>In {share} of the rows, '{field}' is not the unit's usual station. If it is the call's station area, and not where the unit came from, leave BASE_FIELD empty or give the table UNITS.</source>
      <translation>En el {share} de las filas, '{field}' no es la estación habitual de la unidad. Si es el área de estación del aviso, y no de dónde salió la unidad, deje BASE_FIELD vacío o indique la tabla UNITS.</translation>
    </message>
    <message>
      <source>an earlier row gives this unit another station. Keep one.</source>
      <translation>una fila anterior da otra estación a esta unidad. Conserve una.</translation>
    </message>
    <message>
      <source>The stations of '{layer}' are recognised by their field '{field}'.</source>
      <translation>Las estaciones de '{layer}' se reconocen por su campo '{field}'.</translation>
    </message>
    <message>
      <source>'{layer}' has no id field chosen, so a station's number is taken to be its feature id. If the numbers are in a field, choose it.</source>
      <translation>No se ha elegido campo de id para '{layer}', así que el número de una estación se toma como su id de objeto. Si los números están en un campo, elíjalo.</translation>
    </message>
    <message>
      <source>The matrix '{layer}' has over {most} rows or pairs. Cut it at a longest time, or use a coarser grid.</source>
      <translation>La matriz '{layer}' tiene más de {most} filas o pares. Córtela en un tiempo máximo, o use una malla más gruesa.</translation>
    </message>
    <message>
      <source>Names each feature in the results. Without it, the feature id does.</source>
      <translation>Identifica cada objeto en los resultados. Sin él, se usa el id del objeto.</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo de peso</translation>
    </message>
    <message>
      <source>People, calls or risk. Without it, each counts 1.</source>
      <translation>Personas, avisos o riesgo. Sin él, cada objeto cuenta 1.</translation>
    </message>
    <message>
      <source>People in each cell</source>
      <translation>Personas en cada celda</translation>
    </message>
    <message>
      <source>People per km²</source>
      <translation>Personas por km²</translation>
    </message>
    <message>
      <source>People per hectare</source>
      <translation>Personas por hectárea</translation>
    </message>
    <message>
      <source>Population raster</source>
      <translation>Ráster de población</translation>
    </message>
    <message>
      <source>Instead of a layer.</source>
      <translation>En lugar de una capa.</translation>
    </message>
    <message>
      <source>Raster values are</source>
      <translation>Los valores del ráster son</translation>
    </message>
    <message>
      <source>Densities are multiplied by each cell's true area.</source>
      <translation>Las densidades se multiplican por el área real de cada celda.</translation>
    </message>
    <message>
      <source>Raster band</source>
      <translation>Banda del ráster</translation>
    </message>
    <message>
      <source>From 1.</source>
      <translation>A partir de 1.</translation>
    </message>
    <message>
      <source>Hospitals</source>
      <translation>Hospitales</translation>
    </message>
    <message>
      <source>Where vehicles hand over their patients.</source>
      <translation>Donde los vehículos entregan a sus pacientes.</translation>
    </message>
    <message>
      <source>Hospital id field</source>
      <translation>Campo de id del hospital</translation>
    </message>
    <message>
      <source>Where help is needed: points, or polygons taken at an inner point.</source>
      <translation>Donde se necesita ayuda: puntos, o polígonos representados por un punto interior.</translation>
    </message>
    <message>
      <source>Demand id field</source>
      <translation>Campo de id de la demanda</translation>
    </message>
    <message>
      <source>Today's stations</source>
      <translation>Estaciones actuales</translation>
    </message>
    <message>
      <source>Those that are open now.</source>
      <translation>Las que están abiertas ahora.</translation>
    </message>
    <message>
      <source>Station id field</source>
      <translation>Campo de id de la estación</translation>
    </message>
    <message>
      <source>Such as wards, for figures by area.</source>
      <translation>Por ejemplo barrios, para dar cifras por zona.</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Area id field</source>
      <translation>Campo de id de la zona</translation>
    </message>
    <message>
      <source>Field marking sites that must stay open</source>
      <translation>Campo que marca los emplazamientos obligatorios</translation>
    </message>
    <message>
      <source>A site with 1, true or yes here is always open, and counts in the number of stations.</source>
      <translation>Un emplazamiento con 1, true o yes en este campo está siempre abierto y cuenta en el número de estaciones.</translation>
    </message>
    <message>
      <source>Without this layer, every demand point is a site.</source>
      <translation>Sin esta capa, cada punto de demanda es un emplazamiento.</translation>
    </message>
    <message>
      <source>Site capacity field</source>
      <translation>Campo de capacidad del emplazamiento</translation>
    </message>
    <message>
      <source>The most load that a site can take. Each demand point then goes whole to one site.</source>
      <translation>La carga máxima que admite un emplazamiento. Cada punto de demanda se asigna entonces entero a un solo emplazamiento.</translation>
    </message>
    <message>
      <source>Demand load field</source>
      <translation>Campo de carga de la demanda</translation>
    </message>
    <message>
      <source>What a demand point takes of a site's capacity. Without it, its weight.</source>
      <translation>Lo que un punto de demanda consume de la capacidad de un emplazamiento. Sin él, su peso.</translation>
    </message>
    <message>
      <source>Required sites count in this number.</source>
      <translation>Los emplazamientos obligatorios cuentan en este número.</translation>
    </message>
    <message>
      <source>Response standard (minutes)</source>
      <translation>Tiempo objetivo (minutos)</translation>
    </message>
    <message>
      <source>A point is covered when a station reaches it in this time, the delay included.</source>
      <translation>Un punto está cubierto cuando una estación lo alcanza en este tiempo, incluida la demora.</translation>
    </message>
    <message>
      <source>Not needed for the layers of this plugin or ORS Tools.</source>
      <translation>No hace falta para las capas de este complemento ni de ORS Tools.</translation>
    </message>
    <message>
      <source>Isochrones</source>
      <translation>Isócronas</translation>
    </message>
    <message>
      <source>A polygon for each base.</source>
      <translation>Un polígono por cada base.</translation>
    </message>
    <message>
      <source>Base id field</source>
      <translation>Campo de id de la base</translation>
    </message>
    <message>
      <source>Range to use (minutes)</source>
      <translation>Alcance que usar (minutos)</translation>
    </message>
    <message>
      <source>Where the layer has several. By default the largest.</source>
      <translation>Cuando la capa tiene varios. Por defecto, el mayor.</translation>
    </message>
    <message>
      <source>Range field</source>
      <translation>Campo de alcance</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <translation>Punto: 1,234.5</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <translation>Coma: 1.234,5</translation>
    </message>
    <message>
      <source>Decimal mark in text</source>
      <translation>Separador decimal en textos</translation>
    </message>
    <message>
      <source>Needed only when a table has values like 1,234.</source>
      <translation>Solo hace falta cuando una tabla tiene valores como 1,234.</translation>
    </message>
    <message>
      <source>CRS of coordinates in tables</source>
      <translation>SRC de las coordenadas de las tablas</translation>
    </message>
    <message>
      <source>Needed only when a table's x and y are not degrees, and no .prj file lies beside it.</source>
      <translation>Solo hace falta si la x y la y de una tabla no están en grados y no hay un archivo .prj junto a ella.</translation>
    </message>
    <message>
      <source>Least overlap of a substitute (%)</source>
      <translation>Solape mínimo de una base sustituta (%)</translation>
    </message>
    <message>
      <source>From 0 to 100.</source>
      <translation>De 0 a 100.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Weight the time by demand</source>
      <translation>Ponderar el tiempo por la demanda</translation>
    </message>
    <message>
      <source>The published model adds up plain minutes, one for each point that is served.</source>
      <translation>El modelo publicado suma los minutos sin ponderar, una vez por cada punto atendido.</translation>
    </message>
    <message>
      <source>Leave out demand that no site can reach</source>
      <translation>Excluir la demanda que ningún emplazamiento alcanza</translation>
    </message>
    <message>
      <source>Such points otherwise stop the run. They are listed in the log and stay in the output.</source>
      <translation>De lo contrario, esos puntos detienen la ejecución. Se enumeran en el registro y se conservan en la salida.</translation>
    </message>
    <message>
      <source>Time limit for the search (seconds)</source>
      <translation>Tiempo límite de la búsqueda (segundos)</translation>
    </message>
    <message>
      <source>When it passes, you get the best plan so far and how far from the best it could be.</source>
      <translation>Al agotarse, obtendrá el mejor plan hallado hasta entonces y cuánto podría distar del óptimo.</translation>
    </message>
    <message>
      <source>Accept a plan within this share of the best (0 to 1)</source>
      <translation>Aceptar un plan a esta proporción del óptimo (0 a 1)</translation>
    </message>
    <message>
      <source>0 asks for proof that no plan is better. 0.01 stops within 1% of it, often much sooner.</source>
      <translation>0 exige demostrar que no hay un plan mejor. 0.01 se detiene a un 1% del óptimo como máximo, a menudo mucho antes.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <source>Number of vehicles</source>
      <translation>Número de vehículos</translation>
    </message>
    <message>
      <source>All are placed.</source>
      <translation>Se sitúan todos.</translation>
    </message>
    <message>
      <source>Field with the most vehicles at a site</source>
      <translation>Campo con el máximo de vehículos por emplazamiento</translation>
    </message>
    <message>
      <source>By default, any number.</source>
      <translation>Por defecto, cualquier número.</translation>
    </message>
    <message>
      <source>Share of the time that a vehicle is busy (0 to 1)</source>
      <translation>Proporción del tiempo que un vehículo está ocupado (0 a 1)</translation>
    </message>
    <message>
      <source>Calls an hour × hours a call ÷ vehicles. The simulation also measures it.</source>
      <translation>Avisos por hora × horas por aviso ÷ vehículos. La simulación también la mide.</translation>
    </message>
    <message>
      <source>No demand lies in any area of '{layer}'. Check the CRS of both, or choose other areas.</source>
      <translation>No hay demanda en ninguna zona de '{layer}'. Revise el SRC de ambas capas, o elija otras zonas.</translation>
    </message>
    <message>
      <source>Demand that lies in two areas, and counts in the first: {points}.</source>
      <translation>Demanda que está en dos zonas, y cuenta en la primera: {points}.</translation>
    </message>
    <message>
      <source>Demand that lies in no area, and has a row of its own: {points}.</source>
      <translation>Demanda que no está en ninguna zona, y tiene su propia fila: {points}.</translation>
    </message>
    <message>
      <source>the coordinates {x:.10g}, {y:.10g} are not on Earth in the layer's CRS, {crs}. Set the right CRS with 'Assign projection', and check that x and y are not swapped.</source>
      <translation>las coordenadas {x:.10g}, {y:.10g} quedan fuera de la Tierra en el SRC de la capa, {crs}. Defina el SRC correcto con 'Asignar proyección' y compruebe que x e y no estén intercambiadas.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no CRS, so distances cannot be measured. Set it with 'Assign projection'.</source>
      <translation>La capa '{layer}' no tiene SRC, así que no se pueden medir distancias. Defínalo con 'Asignar proyección'.</translation>
    </message>
    <message>
      <source>'{value}' is not an id in '{layer}', which has {ids}. Correct it, or choose that layer's id field.</source>
      <translation>'{value}' no es un id de '{layer}', que tiene {ids}. Corríjalo o elija el campo de id de esa capa.</translation>
    </message>
    <message>
      <source>'{id}' is not an id in '{layer}'. Correct it, and join the ids with ';'.</source>
      <translation>'{id}' no es un id de '{layer}'. Corríjalo y separe los id con ';'.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no field of minutes. Set RANGE_FIELD, or clear MINUTES.</source>
      <translation>La capa '{layer}' no tiene un campo de minutos. Indique RANGE_FIELD o deje vacío MINUTES.</translation>
    </message>
    <message>
      <source>Field '{field}' is empty, so the feature ids name the bases.</source>
      <translation>El campo '{field}' está vacío, por lo que las bases se nombran con los id de objeto.</translation>
    </message>
    <message>
      <source>no polygon has an area. Draw the isochrones again.</source>
      <translation>ningún polígono tiene área. Vuelva a trazar las isócronas.</translation>
    </message>
    <message>
      <source>Bases whose isochrone has no area, kept as covering nothing: {features}.</source>
      <translation>Bases cuya isócrona no tiene área, que se conservan sin cubrir nada: {features}.</translation>
    </message>
    <message>
      <source>The layer does not say where the bases stand, so each is put at a point inside its isochrone.</source>
      <translation>La capa no indica dónde están las bases, por lo que cada una se sitúa en un punto interior de su isócrona.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' has no {wanted}. Set MINUTES to one of: {ranges}.</source>
      <translation>El campo '{field}' de '{layer}' no contiene {wanted}. Indique en MINUTES uno de estos valores: {ranges}.</translation>
    </message>
    <message>
      <source>'{layer}' holds several ranges in '{field}' ({ranges}). The largest is used; set MINUTES for another.</source>
      <translation>'{layer}' contiene varios alcances en '{field}' ({ranges}). Se usa el mayor; indique MINUTES para usar otro.</translation>
    </message>
    <message>
      <source>station {name}</source>
      <translation>la estación {name}</translation>
    </message>
    <message>
      <source>{count} of {total} in '{layer}'</source>
      <translation>{count} de {total} en '{layer}'</translation>
    </message>
    <message>
      <source>{points}, with {amount}</source>
      <translation>{points}, con {amount}</translation>
    </message>
    <message>
      <source>{amount}, or {share}, at {count} of {total} points</source>
      <translation>{amount}, el {share}, en {count} de {total} puntos</translation>
    </message>
    <message>
      <source>the id holds ';', which separates ids in lists. Rename it.</source>
      <translation>el id contiene ';', que separa los id en las listas. Cámbielo.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no geometry. Name its coordinate columns lon and lat, or x and y, or give a travel matrix.</source>
      <translation>La capa '{layer}' no tiene geometría. Llame lon y lat, o x e y, a sus columnas de coordenadas, o proporcione una matriz de desplazamientos.</translation>
    </message>
    <message>
      <source>Layer '{layer}' holds lines. Choose a layer of points or polygons.</source>
      <translation>La capa '{layer}' contiene líneas. Elija una capa de puntos o de polígonos.</translation>
    </message>
    <message>
      <source>the coordinates are empty or cannot be read. Correct them, or remove the row.</source>
      <translation>las coordenadas están vacías o no se pueden leer. Corríjalas o quite la fila.</translation>
    </message>
    <message>
      <source>there is no geometry. Draw it, or use 'Remove null geometries' first.</source>
      <translation>no hay geometría. Dibújela o use antes 'Eliminar geometrías nulas'.</translation>
    </message>
    <message>
      <source>Stations left out, as their plan closes them: {points}.</source>
      <translation>Estaciones omitidas porque su plan las cierra: {points}.</translation>
    </message>
    <message>
      <source>Points far from all the rest: {points}.</source>
      <translation>Puntos alejados de todos los demás: {points}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' does not hold polygons. Choose a layer that does.</source>
      <translation>La capa '{layer}' no contiene polígonos. Elija una que los contenga.</translation>
    </message>
    <message>
      <source>there is no area to spread its weight over. Redraw or remove it.</source>
      <translation>no hay área sobre la que repartir su peso. Vuelva a dibujarlo o elimínelo.</translation>
    </message>
    <message>
      <source>No feature of '{layer}' has a shape. Choose another layer.</source>
      <translation>Ningún objeto de '{layer}' tiene geometría. Elija otra capa.</translation>
    </message>
    <message>
      <source>Invalid polygons in '{layer}' were repaired for this run: {features}.</source>
      <translation>Se repararon los polígonos no válidos de '{layer}' para esta ejecución: {features}.</translation>
    </message>
    <message>
      <source>Raster '{layer}' cannot be read as numbers. Save it as a GeoTIFF.</source>
      <translation>El ráster '{layer}' no se puede leer como números. Guárdelo como GeoTIFF.</translation>
    </message>
    <message>
      <source>Raster '{layer}' has no CRS. Set it with 'Assign projection'.</source>
      <translation>El ráster '{layer}' no tiene SRC. Defínalo con 'Asignar proyección'.</translation>
    </message>
    <message>
      <source>Raster '{layer}' has no band {band}. Lower RASTER_BAND.</source>
      <translation>El ráster '{layer}' no tiene la banda {band}. Reduzca RASTER_BAND.</translation>
    </message>
    <message>
      <source>Raster '{layer}' has over {most} cells with people. Clip it to your area, or make it coarser.</source>
      <translation>El ráster '{layer}' tiene más de {most} celdas con población. Recórtelo a su zona o reduzca su resolución.</translation>
    </message>
    <message>
      <source>Raster '{layer}' holds nobody. Check RASTER_BAND.</source>
      <translation>El ráster '{layer}' no contiene población. Revise RASTER_BAND.</translation>
    </message>
    <message>
      <source>The part of '{layer}' that was read holds {people} people. If that is far off, check RASTER_UNIT.</source>
      <translation>La parte leída de '{layer}' contiene {people} personas. Si dista mucho de lo esperado, revise RASTER_UNIT.</translation>
    </message>
    <message>
      <source>In raster '{layer}', {values} cannot be a number of people like the others, and is taken to mean no data (cells: {count}). To confirm that, say so under the layer's Transparency.</source>
      <translation>En el ráster '{layer}', {values} no puede ser un número de personas como los demás, y se toma como sin datos (celdas: {count}). Para confirmarlo, indíquelo en la Transparencia de la capa.</translation>
    </message>
    <message>
      <source>In raster '{layer}', {values} is counted as people (cells: {count}), but looks like a code for no data. If it is one, say so under the layer's Transparency.</source>
      <translation>En el ráster '{layer}', {values} se cuenta como personas (celdas: {count}), pero parece un código de sin datos. Si lo es, indíquelo en la Transparencia de la capa.</translation>
    </message>
    <message>
      <source>Raster '{layer}' is damaged. Download or save it again.</source>
      <translation>El ráster '{layer}' está dañado. Vuelva a descargarlo o a guardarlo.</translation>
    </message>
    <message>
      <source>Raster '{layer}', row {row}, column {column}: the value {value:g} is negative. If it means no data, say so under the layer's Transparency.</source>
      <translation>Ráster '{layer}', fila {row}, columna {column}: el valor {value:g} es negativo. Si significa sin datos, indíquelo en la sección Transparencia de la capa.</translation>
    </message>
    <message>
      <source>Give either a layer (DEMAND) or a raster (POPULATION_RASTER), and not both.</source>
      <translation>Proporcione una capa (DEMAND) o un ráster (POPULATION_RASTER), pero no ambos.</translation>
    </message>
    <message>
      <source>Check them for coordinates of 0, 0 and for x and y swapped.</source>
      <translation>Compruebe si tienen coordenadas 0, 0 o x e y intercambiadas.</translation>
    </message>
    <message>
      <source>They lie {km} km apart.</source>
      <translation>Están a {km} km entre sí.</translation>
    </message>
    <message>
      <source>One has x and y swapped: mend it with 'Swap X and Y coordinates'.</source>
      <translation>Una tiene x e y intercambiadas: corríjala con 'Intercambiar coordenadas X e Y'.</translation>
    </message>
    <message>
      <source>Check the CRS of both.</source>
      <translation>Revise el SRC de ambas.</translation>
    </message>
    <message>
      <source>1 demand point</source>
      <translation>1 punto de demanda</translation>
    </message>
    <message>
      <source>1 person</source>
      <translation>1 persona</translation>
    </message>
    <message>
      <source>1 call</source>
      <translation>1 aviso</translation>
    </message>
    <message>
      <source>1 of '{field}'</source>
      <translation>1 de '{field}'</translation>
    </message>
    <message>
      <source>{count} demand points</source>
      <translation>{count} puntos de demanda</translation>
    </message>
    <message>
      <source>{count} people</source>
      <translation>{count} personas</translation>
    </message>
    <message>
      <source>{count} calls</source>
      <translation>{count} avisos</translation>
    </message>
    <message>
      <source>{count} of '{field}'</source>
      <translation>{count} de '{field}'</translation>
    </message>
    <message>
      <source>a gain of {amount}</source>
      <translation>una ganancia de {amount}</translation>
    </message>
    <message>
      <source>a loss of {amount}</source>
      <translation>una pérdida de {amount}</translation>
    </message>
    <message>
      <source>{count} more demand points</source>
      <translation>{count} puntos de demanda más</translation>
    </message>
    <message>
      <source>{count} more people</source>
      <translation>{count} personas más</translation>
    </message>
    <message>
      <source>{count} more calls</source>
      <translation>{count} avisos más</translation>
    </message>
    <message>
      <source>{count} more of '{field}'</source>
      <translation>{count} más de '{field}'</translation>
    </message>
    <message>
      <source>{count} fewer demand points</source>
      <translation>{count} puntos de demanda menos</translation>
    </message>
    <message>
      <source>{count} fewer people</source>
      <translation>{count} personas menos</translation>
    </message>
    <message>
      <source>{count} fewer calls</source>
      <translation>{count} avisos menos</translation>
    </message>
    <message>
      <source>{count} less of '{field}'</source>
      <translation>{count} menos de '{field}'</translation>
    </message>
    <message>
      <source>'{layer}' cannot be read: {reason}. Close it in other programs.</source>
      <translation>'{layer}' no se puede leer: {reason}. Cierre el archivo en los demás programas.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be read rightly without another package. Install it, or save the sheet as .xlsx.</source>
      <translation>'{layer}' no se puede leer bien sin otro paquete. Instálelo o guarde la hoja como .xlsx.</translation>
    </message>
    <message>
      <source>'{layer}' names no CRS that QGIS knows. Write one in it, such as EPSG:25830, or remove it.</source>
      <translation>'{layer}' no indica ningún SRC que QGIS conozca. Escriba uno, como EPSG:25830, o elimine el archivo.</translation>
    </message>
    <message>
      <source>'{layer}' has a filter, selection or join, so it is read as QGIS shows it, which for a workbook can lose hours and turn mm:ss into days. Check its attribute table, or give the whole sheet.</source>
      <translation>'{layer}' tiene un filtro, una selección o una unión, así que se lee como la muestra QGIS, que en un libro puede perder las horas y convertir mm:ss en días. Revise su tabla de atributos o use la hoja entera.</translation>
    </message>
    <message>
      <source>Sites that are no candidates, as they have no open road within {limit} m: {points}. If that is wrong, check the layer's CRS or raise SNAP_LIMIT.</source>
      <translation>Emplazamientos que no son candidatos, porque no tienen ninguna vía abierta a menos de {limit} m: {points}. Si no es así, revise el SRC de la capa o aumente SNAP_LIMIT.</translation>
    </message>
    <message>
      <source>No weight field was chosen, so points were counted, and not people.</source>
      <translation>No se eligió campo de peso, así que se han contado puntos, y no personas.</translation>
    </message>
    <message>
      <source>'{layer}' has a field '{field}'. To count that, set WEIGHT_FIELD to it.</source>
      <translation>'{layer}' tiene un campo '{field}'. Para contarlo, póngalo en WEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>Run 'Demand grid' on it first, which can count each call once.</source>
      <translation>Pásela antes por 'Malla de demanda', que puede contar cada aviso una sola vez.</translation>
    </message>
    <message>
      <source>Give either WEIGHT_FIELD, or HAZARD_FIELDS with one number in HAZARD_FACTORS for each.</source>
      <translation>Indique WEIGHT_FIELD, o bien HAZARD_FIELDS con un número en HAZARD_FACTORS para cada campo.</translation>
    </message>
    <message>
      <source>No sites were given, so every demand point is a site.</source>
      <translation>No se indicaron emplazamientos, por lo que cada punto de demanda es un emplazamiento.</translation>
    </message>
    <message>
      <source>The study '{name}' has lost its table '{table}'. Make it again, or ask for another copy.</source>
      <translation>El estudio '{name}' ha perdido su tabla '{table}'. Vuelva a crearlo, o pida otra copia.</translation>
    </message>
    <message>
      <source>The study '{name}' cannot be used as it is.</source>
      <translation>El estudio '{name}' no se puede usar tal como está.</translation>
    </message>
    <message>
      <source>Table '{table}' has {count} rows for the item {item}. Delete all but one.</source>
      <translation>La tabla '{table}' tiene {count} filas para el elemento {item}. Borre todas menos una.</translation>
    </message>
    <message>
      <source>Table '{table}' has an unknown item '{item}', which is not used. Correct it or delete its row.</source>
      <translation>La tabla '{table}' tiene un elemento desconocido, '{item}', que no se usa. Corríjalo o borre su fila.</translation>
    </message>
    <message>
      <source>Table '{table}' has both {meant} and an unknown item '{item}'. Keep only {meant}.</source>
      <translation>La tabla '{table}' tiene {meant} y también un elemento desconocido, '{item}'. Deje solo {meant}.</translation>
    </message>
    <message>
      <source>Table '{table}' has an unknown item '{item}'. If you mean {meant}, spell it exactly so.</source>
      <translation>La tabla '{table}' tiene un elemento desconocido, '{item}'. Si se refiere a {meant}, escríbalo exactamente así.</translation>
    </message>
    <message>
      <source>Table '{table}' has lost these items: {items}. Add each with its value, or make the study again.</source>
      <translation>La tabla '{table}' ha perdido estos elementos: {items}. Añada cada uno con su valor, o vuelva a crear el estudio.</translation>
    </message>
    <message>
      <source>In table '{table}', the item {item} is empty. Enter its value.</source>
      <translation>En la tabla '{table}', el elemento {item} está vacío. Escriba su valor.</translation>
    </message>
    <message>
      <source>In table '{table}', {item} must be a number such as 2.5, with no unit or comma, not '{value}'.</source>
      <translation>En la tabla '{table}', {item} debe ser un número como 2.5, sin unidad ni coma, y no '{value}'.</translation>
    </message>
    <message>
      <source>Table '{table}' has lost these fields: {fields}. Give them their names back, or make the study again.</source>
      <translation>La tabla '{table}' ha perdido estos campos: {fields}. Devuélvales su nombre, o vuelva a crear el estudio.</translation>
    </message>
    <message>
      <source>Table '{table}' has lost these fields since the study was made: {fields}. If the figures depend on one, give it its name back.</source>
      <translation>La tabla '{table}' ha perdido estos campos desde que se creó el estudio: {fields}. Si las cifras dependen de alguno, devuélvale su nombre.</translation>
    </message>
    <message>
      <source>There is no study at '{path}'. Choose its file again.</source>
      <translation>No hay ningún estudio en '{path}'. Vuelva a elegir su archivo.</translation>
    </message>
    <message>
      <source>The study '{name}' is damaged. Make it again, or ask for another copy.</source>
      <translation>El estudio '{name}' está dañado. Vuelva a crearlo, o pida otra copia.</translation>
    </message>
    <message>
      <source>'{name}' is not a study, or is damaged. Choose a file from 'Set up a study'.</source>
      <translation>'{name}' no es un estudio, o está dañado. Elija un archivo de 'Preparar un estudio'.</translation>
    </message>
    <message>
      <source>The study '{name}' is damaged: table '{table}' has lost its item 'format'. Set that to {format}.</source>
      <translation>El estudio '{name}' está dañado: la tabla '{table}' ha perdido su elemento 'format'. Dele el valor {format}.</translation>
    </message>
    <message>
      <source>A later version of Response Planner made the study '{name}'. Upgrade to open it.</source>
      <translation>El estudio '{name}' es de una versión posterior de Response Planner. Actualícelo para abrirlo.</translation>
    </message>
    <message>
      <source>In the study '{name}', the item {item} of table '{table}' is not a number. Correct it.</source>
      <translation>En el estudio '{name}', el elemento {item} de la tabla '{table}' no es un número. Corríjalo.</translation>
    </message>
    <message>
      <source>A change to the study '{name}' was interrupted, and cannot be undone here. Copy the study and '{journal}' to a folder that you can write to, and open it there.</source>
      <translation>Un cambio en el estudio '{name}' quedó interrumpido y no se puede deshacer aquí. Copie el estudio y '{journal}' a una carpeta en la que pueda escribir, y ábralo allí.</translation>
    </message>
    <message>
      <source>In the study '{name}', table '{table}' has lost its field '{field}'. Give the field its name back.</source>
      <translation>En el estudio '{name}', la tabla '{table}' ha perdido su campo '{field}'. Devuélvale su nombre al campo.</translation>
    </message>
    <message>
      <source>The roads of '{layer}' are not on the map of the calls.</source>
      <translation>Las vías de '{layer}' quedan fuera del mapa de los avisos.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no geometry. Set {parameter} to a layer of points, lines or polygons.</source>
      <translation>La capa '{layer}' no tiene geometría. Indique en {parameter} una capa de puntos, líneas o polígonos.</translation>
    </message>
    <message>
      <source>Roads shut by '{layer}', wholly or in part</source>
      <translation>Vías cortadas por '{layer}', del todo o en parte</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no features, so no road is shut.</source>
      <translation>La capa '{layer}' no tiene objetos, así que no se corta ninguna vía.</translation>
    </message>
    <message>
      <source>Put a point within {metres} m of its road, or draw a line or a polygon over it.</source>
      <translation>Ponga un punto a menos de {metres} m de su vía, o dibuje sobre ella una línea o un polígono.</translation>
    </message>
    <message>
      <source>Closures that shut no road</source>
      <translation>Cortes que no afectan a ninguna vía</translation>
    </message>
    <message>
      <source>The columns of the matrix '{layer}' are the origins.</source>
      <translation>Las columnas de la matriz '{layer}' son los orígenes.</translation>
    </message>
    <message>
      <source>Matrix rows not used, as their ids are in neither layer: {count} ({ids}).</source>
      <translation>Filas de la matriz que no se usan, porque sus id no están en ninguna de las dos capas: {count} ({ids}).</translation>
    </message>
    <message>
      <source>Pairs with no value in the matrix, and so unreachable: {count}.</source>
      <translation>Pares sin valor en la matriz y, por tanto, inalcanzables: {count}.</translation>
    </message>
    <message>
      <source>Pairs that are not in the matrix, and so unreachable: {count}.</source>
      <translation>Pares que no están en la matriz y, por tanto, inalcanzables: {count}.</translation>
    </message>
    <message>
      <source>Its longest time is {minutes} minutes. If it was cut there, make it again with a longer limit.</source>
      <translation>Su tiempo más largo es de {minutes} minutos. Si se cortó ahí, vuelva a generarla con un límite mayor.</translation>
    </message>
    <message>
      <source>No id field was chosen for '{layer}', so its feature ids are matched to '{field}'. That is right only if the matrix was made from this very layer, with no id field.</source>
      <translation>No se eligió un campo de id para '{layer}', por lo que sus id de objeto se emparejan con '{field}'. Esto solo es correcto si la matriz se generó a partir de esta misma capa, sin campo de id.</translation>
    </message>
    <message>
      <source>Field '{field}' of the matrix '{matrix}' lacks some ids: {points}.</source>
      <translation>Faltan algunos id en el campo '{field}' de la matriz '{matrix}': {points}.</translation>
    </message>
    <message>
      <source>They are taken as unreachable.</source>
      <translation>Se consideran inalcanzables.</translation>
    </message>
    <message>
      <source>They are all in its other id field: swap MATRIX_FROM_FIELD and MATRIX_TO_FIELD.</source>
      <translation>Todos están en su otro campo de id: intercambie MATRIX_FROM_FIELD y MATRIX_TO_FIELD.</translation>
    </message>
    <message>
      <source>It holds ids such as {examples}. Choose the id field that the matrix was made with, or make the matrix again. If they really cannot be reached, set MATRIX_PARTIAL.</source>
      <translation>Contiene id como {examples}. Elija el campo de id con el que se generó la matriz o vuelva a generarla. Si de verdad son inalcanzables, active MATRIX_PARTIAL.</translation>
    </message>
    <message>
      <source>the pair from '{origin}' to '{destination}' has two different values. Keep one of the rows.</source>
      <translation>el par de '{origin}' a '{destination}' tiene dos valores distintos. Conserve una sola de las filas.</translation>
    </message>
    <message>
      <source>Reading the matrix</source>
      <translation>Leyendo la matriz</translation>
    </message>
    <message>
      <source>every column</source>
      <translation>cada columna</translation>
    </message>
    <message>
      <source>Travel: from the matrix '{layer}', with '{field}' read as {unit}.</source>
      <translation>Desplazamientos: según la matriz '{layer}', leyendo '{field}' como {unit}.</translation>
    </message>
    <message>
      <source>km at {speed} km/h</source>
      <translation>km a {speed} km/h</translation>
    </message>
    <message>
      <source>metres at {speed} km/h</source>
      <translation>metros a {speed} km/h</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <source>In the matrix '{layer}', {values} cannot be a journey like the others, and is taken to mean no route (pairs: {count}). If it is a real journey, change it to a number that is not a round one or all nines.</source>
      <translation>En la matriz '{layer}', {values} no puede ser un trayecto como los demás, y se toma como sin ruta (pares: {count}). Si es un trayecto real, cámbielo por un número que no sea redondo ni todo nueves.</translation>
    </message>
    <message>
      <source>In the matrix '{layer}', {values} is used as it stands (pairs: {count}), but looks like a code for no route. If it is one, replace it with NULL.</source>
      <translation>En la matriz '{layer}', {values} se usa tal cual (pares: {count}), pero parece un código de sin ruta. Si lo es, sustitúyalo por NULL.</translation>
    </message>
    <message>
      <source>The unit of field '{field}' in the matrix '{layer}' may be degrees, feet or Mercator's stretched metres. Make it again from layers in a local CRS in metres. If it was measured on the ellipsoid, set 'Matrix unit' (MATRIX_UNIT) to metres (4).</source>
      <translation>La unidad del campo '{field}' de la matriz '{layer}' puede ser grados, pies o metros deformados de Mercator. Vuelva a generarla a partir de capas con un SRC local en metros. Si se midió sobre el elipsoide, elija metros (4) en 'Unidad de la matriz' (MATRIX_UNIT).</translation>
    </message>
    <message>
      <source>The unit of field '{field}' in the matrix '{layer}' cannot be known. Set 'Matrix unit' (MATRIX_UNIT) to minutes (1), seconds (2), hours (3), metres (4) or kilometres (5). QNEAT3 writes metres for shortest paths and seconds for fastest.</source>
      <translation>No se puede determinar la unidad del campo '{field}' de la matriz '{layer}'. En 'Unidad de la matriz' (MATRIX_UNIT), elija minutos (1), segundos (2), horas (3), metros (4) o kilómetros (5). QNEAT3 escribe metros para las rutas más cortas y segundos para las más rápidas.</translation>
    </message>
    <message>
      <source>Travel is in straight lines, not by road.</source>
      <translation>Los trayectos son en línea recta, no por la red viaria.</translation>
    </message>
    <message>
      <source>DELAY is not added, as the calibration '{layer}' measured the whole response, that delay included.</source>
      <translation>No se suma DELAY, pues la calibración '{layer}' midió la respuesta completa, con esa demora incluida.</translation>
    </message>
    <message>
      <source>The calibration '{layer}' was checked on {minutes} minutes of driving alone, but here those minutes must also hold a DELAY of {delay}. For the same standard, set DELAY to 0 or MAX_MINUTES to {total}.</source>
      <translation>La calibración '{layer}' se comprobó con {minutes} minutos solo de conducción, pero aquí esos minutos deben incluir también un DELAY de {delay}. Para el mismo estándar, ponga DELAY a 0 o MAX_MINUTES a {total}.</translation>
    </message>
    <message>
      <source>By the calibration, even the shortest trip typically takes {fixed} minutes. Raise {parameter} above that.</source>
      <translation>Según la calibración, hasta el trayecto más corto suele tardar {fixed} minutos. Suba {parameter} por encima de eso.</translation>
    </message>
    <message>
      <source>These are typical minutes: at an isochrone's edge, about half of the trips are in time.</source>
      <translation>Son minutos típicos: en el borde de una isócrona, cerca de la mitad de los trayectos llega a tiempo.</translation>
    </message>
    <message>
      <source>Layer '{layer}' cannot be used as CALIBRATION: {problem}. Choose the table from 'calibrate', or run that again.</source>
      <translation>La capa '{layer}' no se puede usar como CALIBRATION: {problem}. Elija la tabla de 'calibrate', o ejecútelo de nuevo.</translation>
    </message>
    <message>
      <source>km of road, each direction counted</source>
      <translation>km de vía, contando cada sentido</translation>
    </message>
    <message>
      <source>km/h on those roads</source>
      <translation>km/h en esas vías</translation>
    </message>
    <message>
      <source>km/h between a point and its road</source>
      <translation>km/h entre un punto y su vía</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>km/h</translation>
    </message>
    <message>
      <source>The calibration '{layer}' was fitted on other roads or speeds: {then}, where this run has {now}. Its minutes may be far out. Use the same travel settings, or calibrate again with these.</source>
      <translation>La calibración '{layer}' se ajustó con otras vías o velocidades: {then}, donde esta ejecución tiene {now}. Sus minutos pueden errar mucho. Use los mismos ajustes de viaje, o calibre de nuevo con estos.</translation>
    </message>
    <message>
      <source>These minutes are with a {minutes}-minute delay, and not checked against a log.</source>
      <translation>Estos minutos incluyen una demora de {minutes} minutos, y no se han contrastado con un registro.</translation>
    </message>
    <message>
      <source>These minutes are driving only, and not checked against a log.</source>
      <translation>Estos minutos son solo de conducción, y no se han contrastado con un registro.</translation>
    </message>
    <message>
      <source>Journeys are timed by {kind}, with no allowance for traffic or bad luck.</source>
      <translation>Los trayectos se calculan por {kind}, sin margen para el tráfico ni la mala suerte.</translation>
    </message>
    <message>
      <source>Real journeys vary, so a log usually shows fewer calls in time than this. Run 'Calibrate travel' on yours, and give its table as CALIBRATION.</source>
      <translation>Los trayectos reales varían, así que un registro suele mostrar menos llamadas a tiempo. Ejecute 'Calibrar los viajes' con el suyo, e indique su tabla en CALIBRATION.</translation>
    </message>
    <message>
      <source>These minutes are whole responses, fitted to {count} recorded ones.</source>
      <translation>Estos minutos son respuestas completas, ajustadas a {count} registradas.</translation>
    </message>
    <message>
      <source>These minutes are fitted to {count} recorded trips, with a {minutes}-minute delay added.</source>
      <translation>Estos minutos se ajustaron a {count} trayectos registrados, y se les suma una demora de {minutes} minutos.</translation>
    </message>
    <message>
      <source>These minutes are driving only, fitted to {count} recorded trips.</source>
      <translation>Estos minutos son solo de conducción, ajustados a {count} trayectos registrados.</translation>
    </message>
    <message>
      <source>A typical trip takes {fixed} minutes plus {factor} times the routed ones, and trips scatter around that as they did in the log.</source>
      <translation>Un trayecto típico tarda {fixed} minutos más {factor} veces los calculados, y los trayectos se dispersan en torno a eso como en el registro.</translation>
    </message>
    <message>
      <source>On trips kept out of the fit, that predicted {predicted} within {minutes} minutes, and the log has {recorded}.</source>
      <translation>En trayectos excluidos del ajuste, eso predijo un {predicted} en {minutes} minutos, y el registro tiene un {recorded}.</translation>
    </message>
    <message>
      <source>The log says little of trips over {minutes} routed minutes.</source>
      <translation>El registro dice poco de los trayectos de más de {minutes} minutos calculados.</translation>
    </message>
    <message>
      <source>The log did not say which station responded, so what a new one brings is less sure.</source>
      <translation>El registro no decía qué estación respondió, así que lo que aporta una nueva es menos seguro.</translation>
    </message>
    <message>
      <source>In the log, {share} of the trips came from the nearest station. Where a plan has others in reach, its chances allow for the rest, as if stations stayed as busy as they were.</source>
      <translation>En el registro, el {share} de los trayectos salió de la estación más cercana. Donde un plan tiene otras al alcance, sus probabilidades cuentan con el resto, como si las estaciones siguieran igual de ocupadas.</translation>
    </message>
    <message>
      <source>The log is rounded to {minutes} minutes, and shares in time are as it would record them.</source>
      <translation>El registro está redondeado a {minutes} minutos, y las proporciones a tiempo son las que él registraría.</translation>
    </message>
    <message>
      <source>Roads taken as closed, as '{field}' is N beside codes such as FT and TF</source>
      <translation>Vías que se toman por cerradas, porque '{field}' es N junto a códigos como FT y TF</translation>
    </message>
    <message>
      <source>If N means a two-way street there, set VALUE_BOTH to N.</source>
      <translation>Si ahí N significa doble sentido, ponga N en VALUE_BOTH.</translation>
    </message>
    <message>
      <source>'{value}' is not a known direction. Use forward, backward, both or closed, or list your own codes in VALUE_FORWARD, VALUE_BACKWARD, VALUE_BOTH and VALUE_CLOSED.</source>
      <translation>'{value}' no es un sentido conocido. Use forward, backward, both o closed, o enumere sus propios códigos en VALUE_FORWARD, VALUE_BACKWARD, VALUE_BOTH y VALUE_CLOSED.</translation>
    </message>
    <message>
      <source>Roads that '{field}' closes</source>
      <translation>Vías cerradas según '{field}'</translation>
    </message>
    <message>
      <source>The code '{code}' is in both VALUE_{one} and VALUE_{other}. Keep it in one of them.</source>
      <translation>El código '{code}' está a la vez en VALUE_{one} y en VALUE_{other}. Déjelo solo en uno.</translation>
    </message>
    <message>
      <source>OUTPUT_FAULTS shows them on the map.</source>
      <translation>OUTPUT_FAULTS lo muestra en el mapa.</translation>
    </message>
    <message>
      <source>{what}: {count} of {total} in '{layer}' ({features}).</source>
      <translation>{what}: {count} de {total} en '{layer}' ({features}).</translation>
    </message>
    <message>
      <source>{count} in '{layer}' ({features}; the first at {x:.10g}, {y:.10g})</source>
      <translation>{count} en '{layer}' ({features}; el primer caso en {x:.10g}, {y:.10g})</translation>
    </message>
    <message>
      <source>Line ends that touch another line without a shared vertex, and so do not join it: {where}. Set TOLERANCE to 1 to join them.</source>
      <translation>Extremos que tocan otra línea sin compartir un vértice, y por eso no se unen a ella: {where}. Ponga TOLERANCE a 1 para unirlos.</translation>
    </message>
    <message>
      <source>Lines that cross another without a shared vertex and end just beyond it: {where}. Set TOLERANCE to 1 to join them.</source>
      <translation>Líneas que cruzan otra sin compartir un vértice y terminan justo después: {where}. Ponga TOLERANCE a 1 para unirlas.</translation>
    </message>
    <message>
      <source>Lines that cross without a shared vertex, and so do not join: {where}. That is right for a bridge. If they are junctions, set JOIN_CROSSINGS.</source>
      <translation>Líneas que se cruzan sin compartir un vértice, y por eso no se unen: {where}. Es lo correcto en un puente. Si son intersecciones, active JOIN_CROSSINGS.</translation>
    </message>
    <message>
      <source>The roads of '{layer}' are disconnected: they fall into {pieces} pieces, and the largest holds only {share} of their length. Lines join only where they share a vertex. If ends stop short of each other, set TOLERANCE to a few metres. If streets cross without a vertex, set JOIN_CROSSINGS. Real islands need no mending.</source>
      <translation>La red viaria de '{layer}' está desconectada: se divide en {pieces} partes y la mayor contiene solo el {share} de su longitud. Las líneas solo se unen donde comparten un vértice. Si los extremos no llegan a tocarse, ponga unos metros en TOLERANCE. Si las calles se cruzan sin vértice, active JOIN_CROSSINGS. Las islas reales no necesitan arreglo.</translation>
    </message>
    <message>
      <source>The roads of '{layer}' fall into {pieces} pieces, and the largest holds {share} of their length.</source>
      <translation>La red viaria de '{layer}' se divide en {pieces} partes, y la mayor contiene el {share} de su longitud.</translation>
    </message>
    <message>
      <source>One-way rules leave the roads of '{layer}' disconnected: only {share} of their length can be driven to and back from. Check DIRECTION_FIELD and DEFAULT_DIRECTION, and which way the lines were drawn.</source>
      <translation>Los sentidos únicos dejan desconectada la red viaria de '{layer}': solo se puede ir y volver en el {share} de su longitud. Revise DIRECTION_FIELD y DEFAULT_DIRECTION, y en qué sentido se dibujaron las líneas.</translation>
    </message>
    <message>
      <source>Points not snapped, and so unreachable, as no road is within {limit} m: {points}. If that is wrong, check the layer's CRS or raise SNAP_LIMIT.</source>
      <translation>Puntos no ajustados a la red y, por tanto, inalcanzables, porque no hay ninguna vía en un radio de {limit} m: {points}. Si no es así, revise el SRC de la capa o aumente SNAP_LIMIT.</translation>
    </message>
    <message>
      <source>Points whose road is shut by CLOSURES, and so unreachable: {points}.</source>
      <translation>Puntos cuya vía está cortada por CLOSURES, y por tanto inalcanzables: {points}.</translation>
    </message>
    <message>
      <source>Points more than {limit} m from their road, which are timed in a straight line to it at ACCESS_SPEED: {points}.</source>
      <translation>Puntos a más de {limit} m de su vía, cuyo tiempo hasta ella se calcula en línea recta a ACCESS_SPEED: {points}.</translation>
    </message>
    <message>
      <source>The roads cover only part of the area. Use roads that reach them, or lower SNAP_LIMIT.</source>
      <translation>La red viaria cubre solo parte de la zona. Use una red que llegue a ellos, o reduzca SNAP_LIMIT.</translation>
    </message>
    <message>
      <source>Points on roads that lie over {limit} m from the rest, as an island's do, and are reached only from there: {points}. If there is a bridge, ferry or road to them, draw it.</source>
      <translation>Puntos en vías que distan más de {limit} m del resto, como las de una isla, y a los que solo se llega desde allí: {points}. Si hay un puente, un transbordador o una vía hasta ellos, dibújelo.</translation>
    </message>
    <message>
      <source>Points on a one-way road that leads nowhere: {points}. Check its direction, or draw the way out.</source>
      <translation>Puntos en una vía de sentido único sin salida: {points}. Revise su sentido, o dibuje la salida.</translation>
    </message>
    <message>
      <source>Points that start from a farther road, as their nearest is cut off or a motorway: {points}.</source>
      <translation>Puntos que parten de una vía más lejana, porque la más cercana está aislada o es una autopista: {points}.</translation>
    </message>
    <message>
      <source>Points reached from a farther road, as their nearest is cut off or a motorway: {points}.</source>
      <translation>Puntos a los que se llega desde una vía más lejana, porque la más cercana está aislada o es una autopista: {points}.</translation>
    </message>
    <message>
      <source>'{start}' and '{end}' of '{layer}' hold heights and not levels: no one value stands for the ground. Clear FROM_LEVEL_FIELD and TO_LEVEL_FIELD, or name other fields.</source>
      <translation>'{start}' y '{end}' de '{layer}' contienen alturas y no niveles: ningún valor representa el suelo. Deje vacíos FROM_LEVEL_FIELD y TO_LEVEL_FIELD, o indique otros campos.</translation>
    </message>
    <message>
      <source>'{start}' and '{end}' seem to hold heights and not levels, and are not used. To use them, name them in FROM_LEVEL_FIELD and TO_LEVEL_FIELD.</source>
      <translation>'{start}' y '{end}' parecen contener alturas y no niveles, y no se usan. Para usarlos, indíquelos en FROM_LEVEL_FIELD y TO_LEVEL_FIELD.</translation>
    </message>
    <message>
      <source>Lines join only where their levels in '{start}' and '{end}' agree.</source>
      <translation>Las líneas solo se unen donde coinciden sus niveles en '{start}' y '{end}'.</translation>
    </message>
    <message>
      <source>Bridges, tunnels and ferries, which no point joins from beside them</source>
      <translation>Puentes, túneles y transbordadores, a los que ningún punto se une desde un lado</translation>
    </message>
    <message>
      <source>No feature of '{layer}' has a line. Choose another road layer.</source>
      <translation>Ningún objeto de '{layer}' tiene una línea. Elija otra capa de red viaria.</translation>
    </message>
    <message>
      <source>Roads left out for having no line</source>
      <translation>Vías excluidas por no tener línea</translation>
    </message>
    <message>
      <source>Broken roads left out, as a vertex is not a number, not on Earth or a stray 0, 0</source>
      <translation>Vías defectuosas excluidas, porque un vértice no es un número, no está en la Tierra o es un 0, 0 suelto</translation>
    </message>
    <message>
      <source>Draw them again, or delete them.</source>
      <translation>Dibújelas de nuevo, o elimínelas.</translation>
    </message>
    <message>
      <source>Roads timed by speed, as '{field}' is NULL or negative</source>
      <translation>Vías cuyo tiempo se calcula por la velocidad, porque '{field}' es NULL o negativo</translation>
    </message>
    <message>
      <source>If a negative time closes a direction, name the other direction's field in BACK_MINUTES_FIELD.</source>
      <translation>Si un tiempo negativo cierra un sentido, indique el campo del otro sentido en BACK_MINUTES_FIELD.</translation>
    </message>
    <message>
      <source>Roads timed by speed, as '{field}' is NULL</source>
      <translation>Vías cuyo tiempo se calcula por la velocidad, porque '{field}' es NULL</translation>
    </message>
    <message>
      <source>Roads timed backwards as they are forwards, or by speed, as '{field}' is NULL</source>
      <translation>Vías cuyo tiempo de vuelta es el de ida, o se calcula por la velocidad, porque '{field}' es NULL</translation>
    </message>
    <message>
      <source>Roads closed in a direction whose minutes are negative</source>
      <translation>Vías cerradas en un sentido cuyos minutos son negativos</translation>
    </message>
    <message>
      <source>Roads that take no time, as '{field}' is 0</source>
      <translation>Vías que se recorren en tiempo cero, porque '{field}' es 0</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' is taken as seconds. As minutes, a usual road would be at {speed} km/h.</source>
      <translation>El campo '{field}' de '{layer}' se toma como segundos. En minutos, una vía típica iría a {speed} km/h.</translation>
    </message>
    <message>
      <source>The minutes in field '{field}' of '{layer}' put a usual road at {speed} km/h. If they are seconds, hours or lengths, make a field of minutes, and check the layer's CRS.</source>
      <translation>Los minutos del campo '{field}' de '{layer}' dan {speed} km/h en una vía típica. Si son segundos, horas o longitudes, cree un campo de minutos, y revise el SRC de la capa.</translation>
    </message>
    <message>
      <source>Roads whose time in '{field}' means under 1 or over {speed} km/h</source>
      <translation>Vías cuyo tiempo en '{field}' supone menos de 1 o más de {speed} km/h</translation>
    </message>
    <message>
      <source>They are used as they are. If that is a code for no data, make it NULL.</source>
      <translation>Se usan tal cual. Si es un código de falta de datos, cámbielo por NULL.</translation>
    </message>
    <message>
      <source>SPEED_UNIT is the unit of SPEED_FIELD, which is not set. SPEED is always in km/h.</source>
      <translation>SPEED_UNIT es la unidad de SPEED_FIELD, que no se ha indicado. SPEED va siempre en km/h.</translation>
    </message>
    <message>
      <source>The speeds in '{field}' are read as miles an hour.</source>
      <translation>Las velocidades de '{field}' se leen como millas por hora.</translation>
    </message>
    <message>
      <source>The speeds in '{field}' are read as km/h, but may be miles an hour. Set SPEED_UNIT to mph (2) if they are, or to km/h (1) if not.</source>
      <translation>Las velocidades de '{field}' se leen como km/h, pero podrían ser millas por hora. Ponga SPEED_UNIT en mph (2) si lo son, o en km/h (1) si no.</translation>
    </message>
    <message>
      <source>Roads given the default speed of {speed} km/h, as '{field}' is NULL, zero or negative</source>
      <translation>Vías con la velocidad predeterminada de {speed} km/h, porque '{field}' es NULL, cero o negativo</translation>
    </message>
    <message>
      <source>Roads given the default speed of {speed} km/h, as '{field}' has a speed such as {value}</source>
      <translation>Vías con la velocidad predeterminada de {speed} km/h, porque '{field}' tiene una velocidad como {value}</translation>
    </message>
    <message>
      <source>Roads with an unlikely speed in '{field}', such as {value}</source>
      <translation>Vías con una velocidad improbable en '{field}', como {value}</translation>
    </message>
    <message>
      <source>Layer '{layer}' does not hold lines. Set {parameter} to a layer of roads.</source>
      <translation>La capa '{layer}' no contiene líneas. Indique en {parameter} una capa de red viaria.</translation>
    </message>
    <message>
      <source>Reading the roads</source>
      <translation>Leyendo la red viaria</translation>
    </message>
    <message>
      <source>a newer version of Response Planner imported these roads. Upgrade it, or import them again.</source>
      <translation>esta red se importó con una versión más reciente de Response Planner. Actualícelo, o impórtela de nuevo.</translation>
    </message>
    <message>
      <source>minutes from '{field}'</source>
      <translation>los minutos de '{field}'</translation>
    </message>
    <message>
      <source>speeds from '{field}'</source>
      <translation>las velocidades de '{field}'</translation>
    </message>
    <message>
      <source>every road at {speed} km/h</source>
      <translation>todas las vías a {speed} km/h</translation>
    </message>
    <message>
      <source>the default direction on every road</source>
      <translation>el sentido predeterminado en todas las vías</translation>
    </message>
    <message>
      <source>directions from '{field}'</source>
      <translation>los sentidos de '{field}'</translation>
    </message>
    <message>
      <source>Travel: over the roads of '{layer}', with {time} and {direction}.</source>
      <translation>Desplazamientos: por la red viaria de '{layer}', con {time} y {direction}.</translation>
    </message>
    <message>
      <source>'{layer}' was imported from OpenStreetMap but has lost its field '{field}', so its speeds and one-way streets may be ignored. Give the field its name back, or set SPEED_FIELD and DIRECTION_FIELD.</source>
      <translation>'{layer}' se importó de OpenStreetMap pero ha perdido su campo '{field}', así que sus velocidades y sus calles de sentido único pueden pasarse por alto. Devuélvale su nombre al campo, o indique SPEED_FIELD y DIRECTION_FIELD.</translation>
    </message>
    <message>
      <source>Every road is driven both ways, though '{layer}' has a field '{field}'. Name it in DIRECTION_FIELD.</source>
      <translation>Todas las vías se recorren en ambos sentidos, aunque '{layer}' tiene un campo '{field}'. Indíquelo en DIRECTION_FIELD.</translation>
    </message>
    <message>
      <source>Lines of '{layer}' left out, as their class in '{field}' is not for driving: {classes}. To drive on one, change its class.</source>
      <translation>Líneas de '{layer}' excluidas porque su clase en '{field}' no es para vehículos: {classes}. Para circular por una, cambie su clase.</translation>
    </message>
    <message>
      <source>'{value}' is not a turn ban such as 'no 12:f 34:b'. Correct it, or set IGNORE_TURN_BANS.</source>
      <translation>'{value}' no es un giro prohibido como 'no 12:f 34:b'. Corríjalo, o active IGNORE_TURN_BANS.</translation>
    </message>
    <message>
      <source>The turn bans of '{layer}' need its field osm_id. Import the roads again, or set IGNORE_TURN_BANS.</source>
      <translation>Los giros prohibidos de '{layer}' necesitan su campo osm_id. Importe la red de nuevo, o active IGNORE_TURN_BANS.</translation>
    </message>
    <message>
      <source>Turn bans in force: {count}.</source>
      <translation>Giros prohibidos en vigor: {count}.</translation>
    </message>
    <message>
      <source>Turn bans not applied, as their roads were clipped away or no longer meet: {count}.</source>
      <translation>Giros prohibidos que no se aplican, porque sus vías se recortaron o ya no se encuentran: {count}.</translation>
    </message>
    <message>
      <source>'{one}' and '{other}' do not seem to be of one place.</source>
      <translation>'{one}' y '{other}' no parecen ser del mismo lugar.</translation>
    </message>
    <message>
      <source>'{one}' and '{other}' share ids ({ids}), which the matrix takes for the same place. If they are not, rename them.</source>
      <translation>'{one}' y '{other}' comparten id ({ids}), que la matriz toma por el mismo lugar. Si no lo son, cámbielos.</translation>
    </message>
    <message>
      <source>The matrix '{layer}' is already calibrated. Make it again without CALIBRATION, to use that here.</source>
      <translation>La matriz '{layer}' ya está calibrada. Vuelva a crearla sin CALIBRATION para usarla aquí.</translation>
    </message>
    <message>
      <source>The matrix '{layer}' is calibrated to whole responses, so DELAY counts twice. Set it to 0.</source>
      <translation>La matriz '{layer}' está calibrada a respuestas completas, así que DELAY cuenta dos veces. Póngala en 0.</translation>
    </message>
    <message>
      <source>These minutes are the typical ones of a calibrated matrix, without their scatter.</source>
      <translation>Estos minutos son los típicos de una matriz calibrada, sin su dispersión.</translation>
    </message>
    <message>
      <source>CLOSURES shuts roads, so it needs NETWORK and no MATRIX. Change those, or clear it.</source>
      <translation>CLOSURES corta vías, así que necesita NETWORK y que no haya MATRIX. Cámbielos, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The roads are not used, because there is a matrix.</source>
      <translation>La red viaria no se usa porque hay una matriz.</translation>
    </message>
    <message>
      <source>Travel: in a straight line at {speed} km/h. Real journeys by road are longer.</source>
      <translation>Desplazamientos: en línea recta a {speed} km/h. Los trayectos reales por la red viaria son más largos.</translation>
    </message>
    <message>
      <source>Any line layer. One made by 'Import roads from OpenStreetMap' needs no further settings.</source>
      <translation>Cualquier capa de líneas. Una creada con 'Importar red viaria de OpenStreetMap' no necesita más ajustes.</translation>
    </message>
    <message>
      <source>Default speed (km/h)</source>
      <translation>Velocidad por defecto (km/h)</translation>
    </message>
    <message>
      <source>For straight lines, for roads without a speed, and for a matrix of distances.</source>
      <translation>Para líneas rectas, vías sin velocidad y matrices de distancias.</translation>
    </message>
    <message>
      <source>Closures</source>
      <translation>Cortes de vías</translation>
    </message>
    <message>
      <source>A polygon shuts the roads in it, a line those that it follows or crosses, and a point the nearest.</source>
      <translation>Un polígono corta las vías que contiene; una línea, las que sigue o cruza; y un punto, la más cercana.</translation>
    </message>
    <message>
      <source>Road minutes field</source>
      <translation>Campo de minutos de la vía</translation>
    </message>
    <message>
      <source>The time to drive each line. Overrides speed.</source>
      <translation>El tiempo que se tarda en recorrer cada línea. Prevalece sobre la velocidad.</translation>
    </message>
    <message>
      <source>Road minutes field, backward</source>
      <translation>Campo de minutos de la vía, en sentido inverso</translation>
    </message>
    <message>
      <source>The time against the way a line was drawn. With it, a negative time closes that direction.</source>
      <translation>El tiempo en sentido contrario al del dibujo de la línea. Con él, un tiempo negativo cierra ese sentido.</translation>
    </message>
    <message>
      <source>Road speed field</source>
      <translation>Campo de velocidad de la vía</translation>
    </message>
    <message>
      <source>NULL, 0 or less takes the default speed.</source>
      <translation>Con NULL, 0 o menos se usa la velocidad por defecto.</translation>
    </message>
    <message>
      <source>Unit of the speed field</source>
      <translation>Unidad del campo de velocidad</translation>
    </message>
    <message>
      <source>Detect takes km/h, unless the field's name or a value says mph.</source>
      <translation>Detectar toma km/h, salvo que el nombre del campo o un valor diga mph.</translation>
    </message>
    <message>
      <source>mph</source>
      <translation>mph</translation>
    </message>
    <message>
      <source>Ignore turn bans</source>
      <translation>Ignorar los giros prohibidos</translation>
    </message>
    <message>
      <source>For crews who make banned turns under lights and sirens. Only imported roads have bans.</source>
      <translation>Para dotaciones que hacen giros prohibidos con luces y sirena. Solo la red importada tiene prohibiciones.</translation>
    </message>
    <message>
      <source>Farthest a point may be from a road (m)</source>
      <translation>Distancia máxima de un punto a una vía (m)</translation>
    </message>
    <message>
      <source>Points farther away are reported as unreachable.</source>
      <translation>Los puntos más alejados se señalan como inalcanzables.</translation>
    </message>
    <message>
      <source>Let points join a motorway from beside it</source>
      <translation>Permitir que los puntos accedan a una autopista desde un lado</translation>
    </message>
    <message>
      <source>On OpenStreetMap's roads, a point otherwise joins a motorway only when it lies within 25 m of it.</source>
      <translation>En las vías de OpenStreetMap, si no, un punto solo se une a una autopista cuando está a menos de 25 m de ella.</translation>
    </message>
    <message>
      <source>Speed between a point and its road (km/h)</source>
      <translation>Velocidad entre un punto y su vía (km/h)</translation>
    </message>
    <message>
      <source>0 makes that leg free.</source>
      <translation>0 hace que ese trayecto no cuente.</translation>
    </message>
    <message>
      <source>Close gaps in the roads up to (m)</source>
      <translation>Cerrar huecos de la red viaria de hasta (m)</translation>
    </message>
    <message>
      <source>Joins a line that stops this close to another. At 0, lines join only at a shared vertex.</source>
      <translation>Une una línea que termina a esta distancia de otra, o a menos. Con 0, las líneas solo se unen en un vértice común.</translation>
    </message>
    <message>
      <source>Join lines wherever they cross</source>
      <translation>Unir las líneas dondequiera que se crucen</translation>
    </message>
    <message>
      <source>For streets drawn without junctions. Only bridges and tunnels that the layer marks stay apart.</source>
      <translation>Para calles dibujadas sin intersecciones. Solo quedan aparte los puentes y túneles que la capa señala.</translation>
    </message>
    <message>
      <source>Only where the direction field has its own codes for this. Separate several with commas.</source>
      <translation>Solo si el campo de sentido tiene sus propios códigos para esto. Separe varios con comas.</translation>
    </message>
    <message>
      <source>Road direction field</source>
      <translation>Campo de sentido de la vía</translation>
    </message>
    <message>
      <source>Understands forward, backward, both and closed; yes, -1 and no; F, T and B; FT, TF and N.</source>
      <translation>Entiende forward, backward, both y closed; yes, -1 y no; F, T y B; FT, TF y N.</translation>
    </message>
    <message>
      <source>Direction value for forward</source>
      <translation>Valor para el sentido directo</translation>
    </message>
    <message>
      <source>Direction value for backward</source>
      <translation>Valor para el sentido inverso</translation>
    </message>
    <message>
      <source>Direction value for both ways</source>
      <translation>Valor para ambos sentidos</translation>
    </message>
    <message>
      <source>Direction value for closed</source>
      <translation>Valor de sentido para vía cerrada</translation>
    </message>
    <message>
      <source>Default direction</source>
      <translation>Sentido por defecto</translation>
    </message>
    <message>
      <source>For roads with no direction value. Forward is the way a line was drawn.</source>
      <translation>Para vías sin valor de sentido. El sentido directo es aquel en que se dibujó la línea.</translation>
    </message>
    <message>
      <source>Both ways</source>
      <translation>Ambos sentidos</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>Sentido directo</translation>
    </message>
    <message>
      <source>Backward</source>
      <translation>Sentido inverso</translation>
    </message>
    <message>
      <source>Lines join only on the same level. Usual names, such as F_ELEV and T_ELEV, are found.</source>
      <translation>Las líneas solo se unen en el mismo nivel. Los nombres habituales, como F_ELEV y T_ELEV, se detectan.</translation>
    </message>
    <message>
      <source>Road level field, at a line's start</source>
      <translation>Campo de nivel de la vía, al inicio de la línea</translation>
    </message>
    <message>
      <source>Road level field, at a line's end</source>
      <translation>Campo de nivel de la vía, al final de la línea</translation>
    </message>
    <message>
      <source>Not needed for the tables of this plugin, ORS Tools, QNEAT3 or QGIS's Distance matrix.</source>
      <translation>No hace falta para las tablas de este complemento, ORS Tools, QNEAT3 o la Matriz de distancia de QGIS.</translation>
    </message>
    <message>
      <source>Travel matrix (used instead of roads)</source>
      <translation>Matriz de viajes (en lugar de la red viaria)</translation>
    </message>
    <message>
      <source>A table with a row for each origin and destination. A missing or NULL pair is unreachable.</source>
      <translation>Una tabla con una fila por cada origen y destino. Un par que falte o sea NULL es inalcanzable.</translation>
    </message>
    <message>
      <source>Matrix field with the origin id (the site)</source>
      <translation>Campo de la matriz con el id de origen (el emplazamiento)</translation>
    </message>
    <message>
      <source>Matrix field with the destination id</source>
      <translation>Campo de la matriz con el id de destino</translation>
    </message>
    <message>
      <source>Matrix field with the time or distance</source>
      <translation>Campo de la matriz con el tiempo o la distancia</translation>
    </message>
    <message>
      <source>Matrix unit</source>
      <translation>Unidad de la matriz</translation>
    </message>
    <message>
      <source>Distances become times at the default speed.</source>
      <translation>Las distancias se convierten en tiempos con la velocidad por defecto.</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Take ids that the matrix lacks as unreachable</source>
      <translation>Tratar como inalcanzables los ids que falten en la matriz</translation>
    </message>
    <message>
      <source>An id that is nowhere in the matrix is usually a mistake, so it otherwise stops the run.</source>
      <translation>Un id que no aparece en la matriz suele ser un error, por lo que, sin esta opción, detiene la ejecución.</translation>
    </message>
    <message>
      <source>Delay before leaving (minutes)</source>
      <translation>Demora antes de salir (minutos)</translation>
    </message>
    <message>
      <source>Added to every response.</source>
      <translation>Se suma a cada respuesta.</translation>
    </message>
    <message>
      <source>The table from 'Calibrate travel'. Times are then those that your log records, with their scatter.</source>
      <translation>La tabla de 'Calibrar los viajes'. Los tiempos son entonces los que anota su registro, con su dispersión.</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Calibración</translation>
    </message>
    <message>
      <source>Travel runs from the station to the demand. It comes from the matrix if you give one, else from the roads, else from a straight line at the default speed. The log says which.</source>
      <translation>El desplazamiento va de la estación a la demanda. Se toma de la matriz, si indica una; si no, de la red viaria; y, en su defecto, de una línea recta a la velocidad por defecto. El registro indica cuál se ha usado.</translation>
    </message>
    <message>
      <source>Columns of '{layer}' that hold text, and are not used: {fields}.</source>
      <translation>Columnas de '{layer}' que contienen texto y no se usan: {fields}.</translation>
    </message>
    <message>
      <source>The matrix '{layer}' has no column of numbers. Choose another table.</source>
      <translation>La matriz '{layer}' no tiene ninguna columna numérica. Elija otra tabla.</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Emplazamientos candidatos</translation>
    </message>
    <message>
      <source>You get the stations with their load, and every demand point with its station, its response in minutes and whether it is covered. The log and the report say whether the plan is proved to be the best.</source>
      <translation>Obtendrá las estaciones con su carga, y cada punto de demanda con su estación, su respuesta en minutos y si está cubierto. El registro y el informe indican si se ha demostrado que el plan es el mejor.</translation>
    </message>
    <message>
      <source>Demand by response time</source>
      <translation>Demanda por tiempo de respuesta</translation>
    </message>
    <message>
      <source>Assignments</source>
      <translation>Asignaciones</translation>
    </message>
    <message>
      <source>Working out travel times and the plan</source>
      <translation>Calculando los tiempos de viaje y el plan</translation>
    </message>
    <message>
      <source>Bases and vehicles (two levels)</source>
      <translation>Bases y vehículos (dos niveles)</translation>
    </message>
    <message>
      <source>two levels</source>
      <translation>dos niveles</translation>
    </message>
    <message>
      <source>Finds the cheapest bases that serve a share of every zone's calls in time, and the vehicles each needs.</source>
      <translation>Halla las bases más baratas que atienden a tiempo una proporción de los avisos de cada zona, y los vehículos que necesita cada una.</translation>
    </message>
    <message>
      <source>You choose the bases and pay for them, but dispatchers will send the quickest vehicle that has room, whatever it costs you. The plan allows for that. A zone's calls may be split between bases.</source>
      <translation>Usted elige las bases y las paga, pero los operadores enviarán el vehículo más rápido que tenga capacidad, cueste lo que cueste. El plan lo tiene en cuenta. Los avisos de una zona pueden repartirse entre varias bases.</translation>
    </message>
    <message>
      <source>The weight is each zone's calls, in the same period as the capacities and the calls a vehicle can take.</source>
      <translation>El peso son los avisos de cada zona, en el mismo periodo que las capacidades y los avisos que puede atender un vehículo.</translation>
    </message>
    <message>
      <source>Most bases to open</source>
      <translation>Máximo de bases que abrir</translation>
    </message>
    <message>
      <source>Site cost field</source>
      <translation>Campo de coste del emplazamiento</translation>
    </message>
    <message>
      <source>Without it, every site costs 1.</source>
      <translation>Sin él, cada emplazamiento cuesta 1.</translation>
    </message>
    <message>
      <source>The most calls that a base can take.</source>
      <translation>El máximo de avisos que puede atender una base.</translation>
    </message>
    <message>
      <source>Calls that one vehicle can take</source>
      <translation>Avisos que puede atender un vehículo</translation>
    </message>
    <message>
      <source>Without it, vehicles is NULL.</source>
      <translation>Sin este valor, vehicles es NULL.</translation>
    </message>
    <message>
      <source>Types of vehicle</source>
      <translation>Tipos de vehículo</translation>
    </message>
    <message>
      <source>A table of type, calls and cost. The plan then also pays for whole vehicles.</source>
      <translation>Una tabla con type, calls y cost. El plan paga entonces también vehículos enteros.</translation>
    </message>
    <message>
      <source>Share of each zone's calls to serve (0 to 1)</source>
      <translation>Proporción de avisos que atender en cada zona (0 a 1)</translation>
    </message>
    <message>
      <source>Within the standard.</source>
      <translation>Dentro del tiempo objetivo.</translation>
    </message>
    <message>
      <source>Cost of a minute of response</source>
      <translation>Coste de un minuto de respuesta</translation>
    </message>
    <message>
      <source>For each call.</source>
      <translation>Por cada aviso.</translation>
    </message>
    <message>
      <source>Cost per call field</source>
      <translation>Campo de coste por aviso</translation>
    </message>
    <message>
      <source>What a call costs from this base.</source>
      <translation>Lo que cuesta atender un aviso desde esta base.</translation>
    </message>
    <message>
      <source>Speed factor field</source>
      <translation>Campo de factor de velocidad</translation>
    </message>
    <message>
      <source>1.3 for a base whose vehicles, such as motorcycles, drive 30% faster. The delay stays the same.</source>
      <translation>1.3 para una base cuyos vehículos, como las motocicletas, circulan un 30% más rápido. La demora no cambia.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Both give the same answer. Try the other if one is slow.</source>
      <translation>Ambos dan el mismo resultado. Si uno es lento, pruebe el otro.</translation>
    </message>
    <message>
      <source>Benders decomposition</source>
      <translation>Descomposición de Benders</translation>
    </message>
    <message>
      <source>Single level</source>
      <translation>Un solo nivel</translation>
    </message>
    <message>
      <source>Share of each zone by base</source>
      <translation>Proporción de cada zona por base</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Vehículos</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>{stations} {share} of the demand within {minutes} minutes, and the plan provides for {part} of those calls (MIN_SHARE).</source>
      <translation>{stations} el {share} de la demanda en {minutes} minutos, y el plan atiende el {part} de esas llamadas (MIN_SHARE).</translation>
    </message>
    <message>
      <source>of calls provided for, within {minutes} minutes</source>
      <translation>de las llamadas atendidas, en {minutes} minutos</translation>
    </message>
    <message>
      <source>Both VEHICLE_TYPES and CALLS_PER_VEHICLE are set. Clear one.</source>
      <translation>Se han indicado VEHICLE_TYPES y CALLS_PER_VEHICLE. Borre uno.</translation>
    </message>
    <message>
      <source>a vehicle must be able to take some calls. Correct it.</source>
      <translation>un vehículo debe poder atender algún aviso. Corríjalo.</translation>
    </message>
    <message>
      <source>the factor is 0. Enter 1 for the usual speed.</source>
      <translation>el factor es 0. Introduzca 1 para la velocidad habitual.</translation>
    </message>
    <message>
      <source>Time against coverage</source>
      <translation>Tiempo frente a cobertura</translation>
    </message>
    <message>
      <source>time against coverage</source>
      <translation>tiempo frente a cobertura</translation>
    </message>
    <message>
      <source>Finds the stations that cover a share of the demand in the least total time, and what more would cost.</source>
      <translation>Halla las estaciones que cubren una proporción de la demanda en el menor tiempo total, y lo que costaría cubrir más.</translation>
    </message>
    <message>
      <source>Covering more means driving to remoter places. The front lists the plans that no other beats on both counts, from a small share up to the most that can be covered, and the report draws it.</source>
      <translation>Cubrir más supone ir a lugares más remotos. El frente reúne los planes que ningún otro supera en ambos aspectos, desde una proporción pequeña hasta el máximo que se puede cubrir, y el informe lo dibuja.</translation>
    </message>
    <message>
      <source>A plan serves only as much as the share asks for, the quickest first. Other points get no station.</source>
      <translation>Un plan atiende solo lo que pide la proporción, empezando por lo más rápido. Los demás puntos quedan sin estación.</translation>
    </message>
    <message>
      <source>Most stations to open</source>
      <translation>Máximo de estaciones que abrir</translation>
    </message>
    <message>
      <source>Share of the demand to cover (0 to 1)</source>
      <translation>Proporción de la demanda que cubrir (0 a 1)</translation>
    </message>
    <message>
      <source>By default as much as can be.</source>
      <translation>Por defecto, toda la posible.</translation>
    </message>
    <message>
      <source>Steps along the front</source>
      <translation>Pasos a lo largo del frente</translation>
    </message>
    <message>
      <source>Each is a search of its own.</source>
      <translation>Cada uno es una búsqueda aparte.</translation>
    </message>
    <message>
      <source>Every plan of the front</source>
      <translation>Todos los planes del frente</translation>
    </message>
    <message>
      <source>For a few dozen demand points. If there are over 300 plans, the steps stand.</source>
      <translation>Para unas decenas de puntos de demanda. Si hay más de 300 planes, se quedan los pasos.</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <source>Share of the demand within reach, assigned or not (0 to 1)</source>
      <translation>Proporción de la demanda al alcance, asignada o no (0 a 1)</translation>
    </message>
    <message>
      <source>Mean minutes of all demand from its nearest station, by weight</source>
      <translation>Minutos medios de toda la demanda desde su estación más cercana, ponderados</translation>
    </message>
    <message>
      <source>The model needs and assigns only {share} of the demand, which COVERED_SHARE and the layers show.</source>
      <translation>El modelo solo necesita y asigna el {share} de la demanda, que es lo que muestran COVERED_SHARE y las capas.</translation>
    </message>
    <message>
      <source>Demand points out of reach, or not needed for the share, kept with NULL minutes: {points}.</source>
      <translation>Puntos de demanda fuera de alcance o innecesarios para la proporción, que se conservan con NULL en los minutos: {points}.</translation>
    </message>
    <message>
      <source>Best plans</source>
      <translation>Mejores planes</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <source>Demand assigned (%)</source>
      <translation>Demanda asignada (%)</translation>
    </message>
    <message>
      <source>Each point is the quickest plan found that covers so much.</source>
      <translation>Cada punto es el plan más rápido encontrado que logra esa cobertura.</translation>
    </message>
    <message>
      <source>The front is complete.</source>
      <translation>El frente está completo.</translation>
    </message>
    <message>
      <source>Its stations also reach demand that it does not assign. The mean is of all demand, by weight.</source>
      <translation>Sus estaciones alcanzan también demanda que no asigna. La media es de toda la demanda, ponderada.</translation>
    </message>
    <message>
      <source>What more coverage costs</source>
      <translation>Lo que cuesta cubrir más</translation>
    </message>
    <message>
      <source>Vehicles for double cover (double standard)</source>
      <translation>Vehículos para cobertura doble (doble tiempo objetivo)</translation>
    </message>
    <message>
      <source>double standard</source>
      <translation>doble tiempo objetivo</translation>
    </message>
    <message>
      <source>Places a fleet so that as much demand as possible has two vehicles within the standard.</source>
      <translation>Sitúa una flota de modo que la mayor demanda posible tenga dos vehículos dentro del tiempo objetivo.</translation>
    </message>
    <message>
      <source>Two promises are kept first: everyone has a vehicle within a longer standard, and a share of the demand has one within the short standard. Several vehicles may share a station.</source>
      <translation>Antes se cumplen dos garantías: todos tienen un vehículo dentro de un tiempo objetivo más largo, y una proporción de la demanda tiene uno dentro del tiempo objetivo corto. Varios vehículos pueden compartir estación.</translation>
    </message>
    <message>
      <source>Standard for everyone (minutes)</source>
      <translation>Tiempo objetivo para todos (minutos)</translation>
    </message>
    <message>
      <source>The delay included.</source>
      <translation>Incluida la demora.</translation>
    </message>
    <message>
      <source>Share within the short standard (0 to 1)</source>
      <translation>Proporción dentro del tiempo objetivo corto (0 a 1)</translation>
    </message>
    <message>
      <source>By weight.</source>
      <translation>Por peso.</translation>
    </message>
    <message>
      <source>Evaluate existing stations</source>
      <translation>Evaluar estaciones existentes</translation>
    </message>
    <message>
      <source>as they are</source>
      <translation>tal como están</translation>
    </message>
    <message>
      <source>Stations to evaluate</source>
      <translation>Estaciones que evaluar</translation>
    </message>
    <message>
      <source>Measures how much of the demand a set of stations reaches in time, and who is left out.</source>
      <translation>Mide cuánta demanda alcanza a tiempo un conjunto de estaciones y quién queda fuera.</translation>
    </message>
    <message>
      <source>Every station in the layer is open, and each demand point goes to the quickest. Run this on today's stations first, so that you have something to compare a new plan with.</source>
      <translation>Todas las estaciones de la capa están abiertas, y cada punto de demanda se asigna a la más rápida. Ejecútelo primero con las estaciones actuales, para tener con qué comparar un plan nuevo.</translation>
    </message>
    <message>
      <source>Today's, or those of any plan.</source>
      <translation>Las actuales, o las de cualquier plan.</translation>
    </message>
    <message>
      <source>NO STATIONS WERE GIVEN. Every demand point was taken for a station, so these figures say nothing about any service. Set SITES to your stations.</source>
      <translation>NO SE INDICARON ESTACIONES. Se ha tomado cada punto de demanda por una estación, así que estas cifras no dicen nada de ningún servicio. Ponga sus estaciones en SITES.</translation>
    </message>
    <message>
      <source>Vehicles for the best expected cover</source>
      <translation>Vehículos para la mejor cobertura esperada</translation>
    </message>
    <message>
      <source>expected cover</source>
      <translation>cobertura esperada</translation>
    </message>
    <message>
      <source>Places a fleet so that as much demand as possible finds a free vehicle within the standard.</source>
      <translation>Sitúa una flota de modo que la mayor demanda posible encuentre un vehículo libre dentro del tiempo objetivo.</translation>
    </message>
    <message>
      <source>A vehicle that is out on a call covers nobody. The busier they are, the more it pays to put a second one where many people live, rather than a first where few do. Several may share a station.</source>
      <translation>Un vehículo que está atendiendo un aviso no cubre a nadie. Cuanto más ocupados están, más compensa poner un segundo donde vive mucha gente que un primero donde vive poca. Varios pueden compartir estación.</translation>
    </message>
    <message>
      <source>Fire stations</source>
      <translation>Estaciones de bomberos</translation>
    </message>
    <message>
      <source>fire stations</source>
      <translation>estaciones de bomberos</translation>
    </message>
    <message>
      <source>Places fire stations for the criterion you choose, under any mix of budget, capacity and response rules.</source>
      <translation>Sitúa estaciones de bomberos según el criterio que elija, con cualquier combinación de reglas de presupuesto, capacidad y respuesta.</translation>
    </message>
    <message>
      <source>The demand is cells, weighted by their hazard, and each goes to one station. For a first run give a standard or a number of stations; costs, nuisance, categories and the rest are under Advanced.</source>
      <translation>La demanda son celdas, ponderadas por su riesgo, y cada una se asigna a una estación. Para una primera ejecución, indique un tiempo objetivo o un número de estaciones; los costes, la molestia, las categorías y lo demás están en Parámetros avanzados.</translation>
    </message>
    <message>
      <source>If the constraints cannot all be met, the message says which of them conflict.</source>
      <translation>Si no se pueden cumplir todas las restricciones, el mensaje indica cuáles están en conflicto.</translation>
    </message>
    <message>
      <source>Minimise</source>
      <translation>Minimizar</translation>
    </message>
    <message>
      <source>With no costs given, every station costs 1.</source>
      <translation>Si no se indican costes, cada estación cuesta 1.</translation>
    </message>
    <message>
      <source>Exact number of stations</source>
      <translation>Número exacto de estaciones</translation>
    </message>
    <message>
      <source>By default, any.</source>
      <translation>Por defecto, cualquiera.</translation>
    </message>
    <message>
      <source>Every cell's station must be this near, unless a criterion is the hazard not served within it.</source>
      <translation>La estación de cada celda debe estar a este tiempo como máximo, salvo que un criterio sea el riesgo no atendido dentro de él.</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Presupuesto</translation>
    </message>
    <message>
      <source>A limit on the total cost.</source>
      <translation>Un límite al coste total.</translation>
    </message>
    <message>
      <source>The investment to open it.</source>
      <translation>La inversión necesaria para abrirlo.</translation>
    </message>
    <message>
      <source>Then minimise</source>
      <translation>Después, minimizar</translation>
    </message>
    <message>
      <source>Among the plans that are best on the first.</source>
      <translation>Entre los mejores planes según el primer criterio.</translation>
    </message>
    <message>
      <source>Steps of the trade-off</source>
      <translation>Pasos del compromiso</translation>
    </message>
    <message>
      <source>Plans that give up some of the first criterion for the second. Each is a search of its own.</source>
      <translation>Planes que ceden algo del primer criterio a favor del segundo. Cada uno es una búsqueda aparte.</translation>
    </message>
    <message>
      <source>Trade-off between the two criteria</source>
      <translation>Compromiso entre los dos criterios</translation>
    </message>
    <message>
      <source>A trade-off needs two different criteria. Set SECOND_CRITERION, or skip OUTPUT_FRONT.</source>
      <translation>Un compromiso necesita dos criterios distintos. Indique SECOND_CRITERION, u omita OUTPUT_FRONT.</translation>
    </message>
    <message>
      <source>The cells that were left out count only in the nuisance: {count}.</source>
      <translation>Las celdas excluidas solo cuentan en la molestia: {count}.</translation>
    </message>
    <message>
      <source>This plan on every criterion</source>
      <translation>Este plan según cada criterio</translation>
    </message>
    <message>
      <source>Cells that were left out, kept with NULL minutes: {points}.</source>
      <translation>Celdas excluidas, que se conservan con minutos NULL: {points}.</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Coste total</translation>
    </message>
    <message>
      <source>Value of the second criterion</source>
      <translation>Valor del segundo criterio</translation>
    </message>
    <message>
      <source>Hazard fields</source>
      <translation>Campos de riesgo</translation>
    </message>
    <message>
      <source>Such as industrial, forest and residential. Their sum is the weight.</source>
      <translation>Por ejemplo, industrial, forestal y residencial. Su suma es el peso.</translation>
    </message>
    <message>
      <source>Factor for each hazard field</source>
      <translation>Factor de cada campo de riesgo</translation>
    </message>
    <message>
      <source>In the same order, such as 3, 2, 1. By default 1.</source>
      <translation>En el mismo orden, como 3, 2, 1. Por defecto, 1.</translation>
    </message>
    <message>
      <source>Fixed operating cost field</source>
      <translation>Campo de coste fijo de operación</translation>
    </message>
    <message>
      <source>Added to the site's cost.</source>
      <translation>Se suma al coste del emplazamiento.</translation>
    </message>
    <message>
      <source>Variable cost field</source>
      <translation>Campo de coste variable</translation>
    </message>
    <message>
      <source>For each unit of load that a site serves.</source>
      <translation>Por cada unidad de carga que atiende un emplazamiento.</translation>
    </message>
    <message>
      <source>Travel cost</source>
      <translation>Coste de desplazamiento</translation>
    </message>
    <message>
      <source>For each unit of hazard and minute of response.</source>
      <translation>Por cada unidad de riesgo y minuto de respuesta.</translation>
    </message>
    <message>
      <source>Cost of each pair</source>
      <translation>Coste de cada par</translation>
    </message>
    <message>
      <source>With site_id, demand_id and cost, paid when that site serves that cell. A missing pair costs nothing.</source>
      <translation>Con site_id, demand_id y cost, que se paga cuando ese emplazamiento atiende esa celda. Un par que falta no cuesta nada.</translation>
    </message>
    <message>
      <source>Interaction costs</source>
      <translation>Costes de interacción</translation>
    </message>
    <message>
      <source>A table of site_id, other_id and cost, paid when both are open. A saving is negative.</source>
      <translation>Una tabla con site_id, other_id y cost, que se paga cuando ambos están abiertos. Un ahorro es negativo.</translation>
    </message>
    <message>
      <source>Nuisance table</source>
      <translation>Tabla de molestias</translation>
    </message>
    <message>
      <source>With site_id, demand_id and nuisance. A missing pair has none.</source>
      <translation>Con site_id, demand_id y nuisance. Un par que falte no tiene molestia.</translation>
    </message>
    <message>
      <source>Nuisance level field</source>
      <translation>Campo de nivel de molestia</translation>
    </message>
    <message>
      <source>Instead of the table: the nuisance at the site itself.</source>
      <translation>En lugar de la tabla: la molestia en el propio emplazamiento.</translation>
    </message>
    <message>
      <source>Nuisance halves every (m)</source>
      <translation>La molestia se reduce a la mitad cada (m)</translation>
    </message>
    <message>
      <source>In a straight line.</source>
      <translation>En línea recta.</translation>
    </message>
    <message>
      <source>Each cell's standard field (minutes)</source>
      <translation>Campo del tiempo objetivo de cada celda (minutos)</translation>
    </message>
    <message>
      <source>NULL takes the usual one.</source>
      <translation>Con NULL se usa el general.</translation>
    </message>
    <message>
      <source>Each cell's longest distance field (km)</source>
      <translation>Campo de la distancia máxima de cada celda (km)</translation>
    </message>
    <message>
      <source>To its station. NULL sets no limit.</source>
      <translation>Hasta su estación. Con NULL no hay límite.</translation>
    </message>
    <message>
      <source>Each cell's chance of arriving in time field</source>
      <translation>Campo de la probabilidad de llegar a tiempo de cada celda</translation>
    </message>
    <message>
      <source>Minimum load field</source>
      <translation>Campo de carga mínima</translation>
    </message>
    <message>
      <source>The least that a site must serve if it opens.</source>
      <translation>Lo mínimo que debe atender un emplazamiento si se abre.</translation>
    </message>
    <message>
      <source>Stations needed in reach field</source>
      <translation>Campo de estaciones necesarias al alcance</translation>
    </message>
    <message>
      <source>For cells that need several within the standard. NULL asks nothing.</source>
      <translation>Para celdas que necesitan varias dentro del tiempo objetivo. NULL no exige nada.</translation>
    </message>
    <message>
      <source>Station categories</source>
      <translation>Categorías de estación</translation>
    </message>
    <message>
      <source>A table of category, and any of cost, capacity, standard, number and sites (ids joined by ;).</source>
      <translation>Una tabla con category y cualquiera de los campos cost, capacity, standard, number y sites (ids separados por ;).</translation>
    </message>
    <message>
      <source>Categories are service levels</source>
      <translation>Las categorías son niveles de servicio</translation>
    </message>
    <message>
      <source>Every cell needs a station of each, within that one's standard.</source>
      <translation>Cada celda necesita una estación de cada categoría, dentro del tiempo objetivo de esta.</translation>
    </message>
    <message>
      <source>Chance of arriving in time (0 to 1)</source>
      <translation>Probabilidad de llegar a tiempo (0 a 1)</translation>
    </message>
    <message>
      <source>With this, a station counts as within a standard only if it would arrive in time this often.</source>
      <translation>Con este valor, una estación solo cuenta como dentro de un tiempo objetivo si llegaría a tiempo con esta frecuencia.</translation>
    </message>
    <message>
      <source>Variation of response times</source>
      <translation>Variación de los tiempos de respuesta</translation>
    </message>
    <message>
      <source>Their standard deviation over their mean.</source>
      <translation>Su desviación típica dividida por su media.</translation>
    </message>
    <message>
      <source>gap {gap}</source>
      <translation>brecha {gap}</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>Cuántas</translation>
    </message>
    <message>
      <source>Proved on the first</source>
      <translation>Demostrado en el primero</translation>
    </message>
    <message>
      <source>the usual standard is {minutes} minutes. If these are seconds, divide them by 60.</source>
      <translation>el estándar habitual es de {minutes} minutos. Si son segundos, divídalos entre 60.</translation>
    </message>
    <message>
      <source>with NULL here and no MAX_MINUTES, any response counts as in time. Set one if it should not.</source>
      <translation>con NULL aquí y sin MAX_MINUTES, cualquier respuesta cuenta como a tiempo. Indique uno si no debe ser así.</translation>
    </message>
    <message>
      <source>To arrive in time that often, a mean response must be within {share} of each standard.</source>
      <translation>Para llegar a tiempo con esa frecuencia, la respuesta media no debe superar el {share} de cada tiempo objetivo.</translation>
    </message>
    <message>
      <source>a chance must be above 0 and below 1, as no journey is certain. Write 0.9 or 90%, or NULL.</source>
      <translation>una probabilidad debe ser mayor que 0 y menor que 1, pues ningún trayecto es seguro. Escriba 0.9 o 90%, o NULL.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' rules out no site, as none is over {km} km from a cell. If it is in metres, divide it by 1,000.</source>
      <translation>El campo '{field}' de '{layer}' no descarta ningún sitio, pues ninguno está a más de {km} km de una celda. Si está en metros, divídalo entre 1000.</translation>
    </message>
    <message>
      <source>a limit must be above 0. Write NULL for none.</source>
      <translation>un límite debe ser mayor que 0. Escriba NULL para ninguno.</translation>
    </message>
    <message>
      <source>There are no roads, so DISTANCE_FIELD is measured in straight lines.</source>
      <translation>No hay red viaria, así que DISTANCE_FIELD se mide en línea recta.</translation>
    </message>
    <message>
      <source>No fixed cost was given, so every station costs 1.</source>
      <translation>No se ha indicado ningún coste fijo, así que cada estación cuesta 1.</translation>
    </message>
    <message>
      <source>The hazard not served needs a standard. Set MAX_MINUTES.</source>
      <translation>El riesgo no atendido necesita un tiempo objetivo. Indique MAX_MINUTES.</translation>
    </message>
    <message>
      <source>COVER_COUNT_FIELD needs a standard. Set MAX_MINUTES.</source>
      <translation>COVER_COUNT_FIELD necesita un tiempo objetivo. Indique MAX_MINUTES.</translation>
    </message>
    <message>
      <source>The criterion needs a nuisance. Set NUISANCE or NUISANCE_FIELD.</source>
      <translation>El criterio necesita una molestia. Indique NUISANCE o NUISANCE_FIELD.</translation>
    </message>
    <message>
      <source>The cost of serving a cell needs TRAVEL_COST or LOAD_COST_FIELD. Set one.</source>
      <translation>El coste de atender una celda necesita TRAVEL_COST o LOAD_COST_FIELD. Indique uno.</translation>
    </message>
    <message>
      <source>RELIABILITY needs a standard. Set MAX_MINUTES.</source>
      <translation>RELIABILITY necesita un tiempo objetivo. Indique MAX_MINUTES.</translation>
    </message>
    <message>
      <source>SERVICE_LEVELS needs the table CATEGORIES. Choose one.</source>
      <translation>SERVICE_LEVELS necesita la tabla CATEGORIES. Elija una.</translation>
    </message>
    <message>
      <source>Nothing limits the number of stations, so many may open. Set FACILITIES or BUDGET.</source>
      <translation>Nada limita el número de estaciones, así que pueden abrirse muchas. Indique FACILITIES o BUDGET.</translation>
    </message>
    <message>
      <source>Nothing asks for more than one station, so the cheapest plan would be one, however far from the demand. Set MAX_MINUTES or FACILITIES, or another CRITERION.</source>
      <translation>Nada exige más de una estación, así que el plan más barato tendría una sola, por lejos que quedase de la demanda. Indique MAX_MINUTES o FACILITIES, u otro CRITERION.</translation>
    </message>
    <message>
      <source>each pair of two different sites needs one cost. Correct or remove the row.</source>
      <translation>cada par de emplazamientos distintos necesita un único coste. Corrija o elimine la fila.</translation>
    </message>
    <message>
      <source>Both NUISANCE and NUISANCE_FIELD are set. Clear one.</source>
      <translation>Se han indicado tanto NUISANCE como NUISANCE_FIELD. Borre uno.</translation>
    </message>
    <message>
      <source>site '{site}' and cell '{cell}' are given different values. Keep one of the rows.</source>
      <translation>el sitio '{site}' y la celda '{cell}' tienen valores distintos. Conserve una de las filas.</translation>
    </message>
    <message>
      <source>Pairs that are not in '{layer}', and so cost nothing: {count} of {total}. Add any that should.</source>
      <translation>Pares que no están en '{layer}' y por tanto no cuestan nada: {count} de {total}. Añada los que deban costar.</translation>
    </message>
    <message>
      <source>Sites with no row in '{layer}', which favours them: {points}.</source>
      <translation>Sitios sin ninguna fila en '{layer}', lo que los favorece: {points}.</translation>
    </message>
    <message>
      <source>Fields of '{layer}' that are not used: {fields}. It may have cost, capacity, standard, number and sites.</source>
      <translation>Campos de '{layer}' que no se usan: {fields}. Puede tener cost, capacity, standard, number y sites.</translation>
    </message>
    <message>
      <source>within each cell's own standard</source>
      <translation>dentro del estándar de cada celda</translation>
    </message>
    <message>
      <source>within {minutes} minutes</source>
      <translation>en {minutes} minutos o menos</translation>
    </message>
    <message>
      <source>{within}, as reliably as asked</source>
      <translation>{within}, con la fiabilidad pedida</translation>
    </message>
    <message>
      <source>{stations} {share} of the demand {within}.</source>
      <translation>{stations} el {share} de la demanda {within}.</translation>
    </message>
    <message>
      <source>Misses its standard</source>
      <translation>No cumple su estándar</translation>
    </message>
    <message>
      <source>The reliability that was asked for does allow for bad luck, with an assumed variation of {variation} (TRAVEL_CV): a cell's usual response must be within {share} of its standard.</source>
      <translation>La fiabilidad pedida sí deja margen para la mala suerte, con una variación supuesta de {variation} (TRAVEL_CV): la respuesta habitual de una celda debe quedar dentro del {share} de su estándar.</translation>
    </message>
    <message>
      <source>The {quantity} is {share} of the total.</source>
      <translation>El valor de {quantity} es el {share} del total.</translation>
    </message>
    <message>
      <source>Stations along a highway</source>
      <translation>Estaciones a lo largo de una carretera</translation>
    </message>
    <message>
      <source>Places stations along one road so that an accident anywhere on it, in either direction, is reached in time.</source>
      <translation>Sitúa estaciones a lo largo de una vía para llegar a tiempo a un accidente en cualquier punto de ella y en cualquier sentido.</translation>
    </message>
    <message>
      <source>Give the places where a vehicle can turn round: a table with their km, such as 43+500, or points and the road's line. On a divided road a vehicle may have to drive past the accident to the next turn.</source>
      <translation>Indique los lugares donde un vehículo puede cambiar de sentido: una tabla con su km, como 43+500, o puntos y la línea de la vía. En una vía de calzadas separadas, un vehículo puede tener que pasar de largo el accidente hasta el siguiente cambio de sentido.</translation>
    </message>
    <message>
      <source>With a standard you get the fewest stations. With a number of stations as well, the most road that they can cover. With only a number, the shortest worst response.</source>
      <translation>Con un tiempo objetivo obtendrá el mínimo de estaciones. Si añade un número de estaciones, la mayor longitud de vía que pueden cubrir. Con solo un número, la peor respuesta más corta posible.</translation>
    </message>
    <message>
      <source>Between the previous node and this one.</source>
      <translation>Entre el nodo anterior y este.</translation>
    </message>
    <message>
      <source>Divided: turning only at nodes</source>
      <translation>Calzadas separadas: cambio de sentido solo en los nodos</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>Sentido único</translation>
    </message>
    <message>
      <source>Undivided: turning anywhere</source>
      <translation>Calzada única: cambio de sentido en cualquier punto</translation>
    </message>
    <message>
      <source>Places to turn round</source>
      <translation>Lugares de cambio de sentido</translation>
    </message>
    <message>
      <source>A table or points, with both ends of the road.</source>
      <translation>Una tabla o puntos, con ambos extremos de la vía.</translation>
    </message>
    <message>
      <source>Node id field</source>
      <translation>Campo de id del nodo</translation>
    </message>
    <message>
      <source>Chainage field (km)</source>
      <translation>Campo de punto kilométrico (km)</translation>
    </message>
    <message>
      <source>By default a field named km, else measured on the map.</source>
      <translation>Por defecto, un campo llamado km; si no lo hay, se mide en el mapa.</translation>
    </message>
    <message>
      <source>Road line</source>
      <translation>Línea de la vía</translation>
    </message>
    <message>
      <source>To measure along, and to draw the results on.</source>
      <translation>Para medir a lo largo de ella y dibujar los resultados.</translation>
    </message>
    <message>
      <source>Road type</source>
      <translation>Tipo de vía</translation>
    </message>
    <message>
      <source>Forward is towards higher km.</source>
      <translation>El sentido directo es el de los km crecientes.</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidad (km/h)</translation>
    </message>
    <message>
      <source>Of the emergency vehicle.</source>
      <translation>Del vehículo de emergencia.</translation>
    </message>
    <message>
      <source>To the far end of every stretch.</source>
      <translation>Hasta el extremo más lejano de cada tramo.</translation>
    </message>
    <message>
      <source>Most stations</source>
      <translation>Máximo de estaciones</translation>
    </message>
    <message>
      <source>By default, as many as it takes.</source>
      <translation>Por defecto, las que hagan falta.</translation>
    </message>
    <message>
      <source>The sequential one is the published rule of thumb.</source>
      <translation>El secuencial es la regla práctica publicada.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Exacto</translation>
    </message>
    <message>
      <source>Sequential</source>
      <translation>Secuencial</translation>
    </message>
    <message>
      <source>Forward length field (km)</source>
      <translation>Campo de longitud en sentido directo (km)</translation>
    </message>
    <message>
      <source>Backward length field (km)</source>
      <translation>Campo de longitud en sentido inverso (km)</translation>
    </message>
    <message>
      <source>Priority field, such as accidents</source>
      <translation>Campo de prioridad, como los accidentes</translation>
    </message>
    <message>
      <source>Backward priority field</source>
      <translation>Campo de prioridad en sentido inverso</translation>
    </message>
    <message>
      <source>Where the two directions differ.</source>
      <translation>Si los dos sentidos difieren.</translation>
    </message>
    <message>
      <source>Stations may stand anywhere</source>
      <translation>Las estaciones pueden estar en cualquier punto</translation>
    </message>
    <message>
      <source>On a one-way or undivided road.</source>
      <translation>En una vía de sentido único o de calzada única.</translation>
    </message>
    <message>
      <source>Road by station</source>
      <translation>Vía por estación</translation>
    </message>
    <message>
      <source>Set the response standard (MAX_MINUTES). Only the exact method can do with FACILITIES alone.</source>
      <translation>Indique el tiempo objetivo (MAX_MINUTES). Solo al método exacto le basta con FACILITIES.</translation>
    </message>
    <message>
      <source>Crashes</source>
      <translation>Siniestros</translation>
    </message>
    <message>
      <source>Crashes per km</source>
      <translation>Siniestros por km</translation>
    </message>
    <message>
      <source>Crashes per million vehicle-km</source>
      <translation>Siniestros por millón de vehículos-km</translation>
    </message>
    <message>
      <source>Of the direction field. Join several with commas.</source>
      <translation>Del campo de sentido. Separe varios con comas.</translation>
    </message>
    <message>
      <source>Crash records</source>
      <translation>Registro de siniestros</translation>
    </message>
    <message>
      <source>Points, or a table with km, in place of a priority field.</source>
      <translation>Puntos, o una tabla con km, en lugar de un campo de prioridad.</translation>
    </message>
    <message>
      <source>Crash chainage field (km)</source>
      <translation>Campo del punto kilométrico del siniestro (km)</translation>
    </message>
    <message>
      <source>Without it, points are put on the road.</source>
      <translation>Sin él, los puntos se sitúan sobre la carretera.</translation>
    </message>
    <message>
      <source>Crash weight field</source>
      <translation>Campo de peso del siniestro</translation>
    </message>
    <message>
      <source>Such as the injured. By default 1.</source>
      <translation>Por ejemplo, los heridos. Por defecto 1.</translation>
    </message>
    <message>
      <source>Crash direction field</source>
      <translation>Campo de sentido del siniestro</translation>
    </message>
    <message>
      <source>Without it, each counts half each way.</source>
      <translation>Sin él, cada uno cuenta la mitad en cada sentido.</translation>
    </message>
    <message>
      <source>Value for towards higher km</source>
      <translation>Valor para el sentido de km crecientes</translation>
    </message>
    <message>
      <source>Value for towards lower km</source>
      <translation>Valor para el sentido de km decrecientes</translation>
    </message>
    <message>
      <source>Priority from crashes</source>
      <translation>Prioridad según los siniestros</translation>
    </message>
    <message>
      <source>A rate favours short or quiet stretches.</source>
      <translation>Una tasa favorece los tramos cortos o con poco tráfico.</translation>
    </message>
    <message>
      <source>Traffic field</source>
      <translation>Campo de tráfico</translation>
    </message>
    <message>
      <source>A stretch's vehicles, both ways, over the records' period.</source>
      <translation>Los vehículos de un tramo, en ambos sentidos, durante el periodo del registro.</translation>
    </message>
    <message>
      <source>Stations (highway)</source>
      <translation>Estaciones (carretera)</translation>
    </message>
    <message>
      <source>No station can get to some of the road. Those arcs are kept, with NULL minutes.</source>
      <translation>Hay partes de la carretera a las que no llega ninguna estación. Esos arcos se conservan, con minutos NULL.</translation>
    </message>
    <message>
      <source>Both CRASHES and a priority field are set. Clear one.</source>
      <translation>Se han indicado CRASHES y un campo de prioridad. Borre uno.</translation>
    </message>
    <message>
      <source>TRAFFIC_FIELD is not used. It counts only with CRASHES, and CRASH_RATE per vehicle-km (2).</source>
      <translation>TRAFFIC_FIELD no se usa. Solo cuenta con CRASHES, y CRASH_RATE por vehículo-km (2).</translation>
    </message>
    <message>
      <source>priority</source>
      <translation>prioridad</translation>
    </message>
    <message>
      <source>weighted crashes</source>
      <translation>accidentes ponderados</translation>
    </message>
    <message>
      <source>crashes</source>
      <translation>accidentes</translation>
    </message>
    <message>
      <source>{crashes} per km</source>
      <translation>{crashes} por km</translation>
    </message>
    <message>
      <source>{crashes} per million vehicle-km</source>
      <translation>{crashes} por millón de vehículos-km</translation>
    </message>
    <message>
      <source>the stretch has no traffic. Enter its vehicles.</source>
      <translation>el tramo no tiene tráfico. Indique sus vehículos.</translation>
    </message>
    <message>
      <source>No crash of '{layer}' lies on the road, from km {first} to {last}. Check its CRS or CRASH_KM_FIELD.</source>
      <translation>Ningún siniestro de '{layer}' está en la carretera, del km {first} al {last}. Revise su SRC o CRASH_KM_FIELD.</translation>
    </message>
    <message>
      <source>they have no place. Give each a km or a point.</source>
      <translation>no tienen lugar. Dé a cada uno un km o un punto.</translation>
    </message>
    <message>
      <source>they lie over {metres} m from the road. Move any that belong to it, or give its line as ROAD.</source>
      <translation>están a más de {metres} m de la carretera. Mueva los que le pertenezcan, o indique su línea en ROAD.</translation>
    </message>
    <message>
      <source>they lie beyond its ends, km {first} and {last}. Correct any that should not.</source>
      <translation>están más allá de sus extremos, km {first} y {last}. Corrija los que no deban estarlo.</translation>
    </message>
    <message>
      <source>Crashes left out, {share} of the total, as {cause}</source>
      <translation>Accidentes excluidos, el {share} del total, porque {cause}</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' holds {values}. Set VALUE_FORWARD and VALUE_BACKWARD to those of each way.</source>
      <translation>El campo '{field}' de '{layer}' contiene {values}. Indique en VALUE_FORWARD y VALUE_BACKWARD los de cada sentido.</translation>
    </message>
    <message>
      <source>with {values}, which is neither direction, a crash counts half each way. Correct it, or add it to VALUE_FORWARD or VALUE_BACKWARD.</source>
      <translation>con {values}, que no es ninguno de los sentidos, un accidente cuenta la mitad en cada uno. Corríjalo, o añádalo a VALUE_FORWARD o VALUE_BACKWARD.</translation>
    </message>
    <message>
      <source>Layer '{layer}' must hold 2 to {most} places to turn round. Choose another, or split the road.</source>
      <translation>La capa '{layer}' debe contener de 2 a {most} lugares de cambio de sentido. Elija otra o divida la vía.</translation>
    </message>
    <message>
      <source>the value is NULL. Enter the node's km.</source>
      <translation>el valor es NULL. Introduzca el km del nodo.</translation>
    </message>
    <message>
      <source>With neither KM_FIELD nor ROAD, the nodes are joined by straight lines in the layer's order.</source>
      <translation>Sin KM_FIELD ni ROAD, los nodos se unen con líneas rectas en el orden de la capa.</translation>
    </message>
    <message>
      <source>two nodes are at the same km. Remove one.</source>
      <translation>hay dos nodos en el mismo km. Elimine uno.</translation>
    </message>
    <message>
      <source>The table's {table} km are laid along the {line} km of '{layer}', from the start of its line to the end.</source>
      <translation>Los {table} km de la tabla se reparten a lo largo de los {line} km de '{layer}', desde el inicio de su línea hasta el final.</translation>
    </message>
    <message>
      <source>length</source>
      <translation>longitud</translation>
    </message>
    <message>
      <source>Layer '{layer}' must be one unbroken line, or pieces that join end to end. Select just one carriageway.</source>
      <translation>La capa '{layer}' debe ser una sola línea continua, o partes unidas por sus extremos. Seleccione una sola calzada.</translation>
    </message>
    <message>
      <source>Nodes over {metres} m from the road, put at its nearest place: {points}.</source>
      <translation>Nodos a más de {metres} m de la vía, situados en el punto más cercano de esta: {points}.</translation>
    </message>
    <message>
      <source>Stretches with no length in '{field}', which take the difference in km: {points}.</source>
      <translation>Tramos sin longitud en '{field}', que toman la diferencia de km: {points}.</translation>
    </message>
    <message>
      <source>On a divided road, stations must stand where vehicles can turn. Turn off ANYWHERE.</source>
      <translation>En una vía de calzadas separadas, las estaciones deben estar donde los vehículos puedan cambiar de sentido. Desactive ANYWHERE.</translation>
    </message>
    <message>
      <source>With stations anywhere, the forward lengths serve both directions.</source>
      <translation>Con estaciones en cualquier punto, las longitudes de ida se usan en ambos sentidos.</translation>
    </message>
    <message>
      <source>covered</source>
      <translation>cubierto</translation>
    </message>
    <message>
      <source>worst minutes</source>
      <translation>minutos en el peor caso</translation>
    </message>
    <message>
      <source>How sure is this?</source>
      <translation>¿Qué certeza tiene el resultado?</translation>
    </message>
    <message>
      <source>Response along the road</source>
      <translation>Respuesta a lo largo de la carretera</translation>
    </message>
    <message>
      <source>Each station has a colour. Dashed lines are the backward direction.</source>
      <translation>Cada estación tiene un color. Las líneas discontinuas son el sentido inverso.</translation>
    </message>
    <message>
      <source>At km</source>
      <translation>En el km</translation>
    </message>
    <message>
      <source>km served</source>
      <translation>km atendidos</translation>
    </message>
    <message>
      <source>Worst minutes</source>
      <translation>Peor tiempo (min)</translation>
    </message>
    <message>
      <source>Stretch</source>
      <translation>Tramo</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>Cubierto</translation>
    </message>
    <message>
      <source>Stretches of highest priority</source>
      <translation>Tramos de mayor prioridad</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>number of stations</source>
      <translation>número de estaciones</translation>
    </message>
    <message>
      <source>covered {what}</source>
      <translation>cobertura de {what}</translation>
    </message>
    <message>
      <source>Stations at {names} cover {share} of the road's {what}</source>
      <translation>Las estaciones en {names} cubren el {share} de la carretera (en {what})</translation>
    </message>
    <message>
      <source>The worst response is {worst} minutes.</source>
      <translation>La peor respuesta es de {worst} minutos.</translation>
    </message>
    <message>
      <source>the lowest km has a value and the highest has none. Put each stretch on the row of its higher km.</source>
      <translation>el km más bajo tiene valor y el más alto no. Ponga cada tramo en la fila de su km más alto.</translation>
    </message>
    <message>
      <source>the value is infinite. Enter a number.</source>
      <translation>el valor es infinito. Introduzca un número.</translation>
    </message>
    <message>
      <source>Not covered</source>
      <translation>No cubierto</translation>
    </message>
    <message>
      <source>Most demand within a standard (maximal cover)</source>
      <translation>Máxima demanda en un tiempo objetivo (cobertura máxima)</translation>
    </message>
    <message>
      <source>maximal cover</source>
      <translation>cobertura máxima</translation>
    </message>
    <message>
      <source>Places a number of stations so that as much demand as possible is reached within a response standard.</source>
      <translation>Sitúa un número de estaciones de modo que se alcance la mayor demanda posible dentro de un tiempo objetivo.</translation>
    </message>
    <message>
      <source>Use it when the budget is fixed and the target reads like '90% within 8 minutes'. It gives no credit for a near miss, so look at the worst response too. A station that would add nothing is not opened.</source>
      <translation>Úselo cuando el presupuesto sea fijo y la meta sea del tipo '90% en 8 minutos'. Llegar tarde por poco no cuenta, así que mire también la peor respuesta. Una estación que no aportaría nada no se abre.</translation>
    </message>
    <message>
      <source>To add stations to today's, mark today's as required and count them in the number of stations.</source>
      <translation>Para añadir estaciones a las actuales, marque las actuales como obligatorias e inclúyalas en el número de estaciones.</translation>
    </message>
    <message>
      <source>Shortest worst response (p-center)</source>
      <translation>Menor respuesta máxima (p-centro)</translation>
    </message>
    <message>
      <source>p-center</source>
      <translation>p-centro</translation>
    </message>
    <message>
      <source>Places a number of stations so that the longest response to any demand point is as short as possible.</source>
      <translation>Sitúa un número de estaciones de modo que la respuesta más larga a cualquier punto de demanda sea lo más corta posible.</translation>
    </message>
    <message>
      <source>Use it to learn what you could promise everyone. Every point counts alike, whatever its weight, so a single remote one can decide the answer.</source>
      <translation>Úselo para saber qué podría garantizar a todos. Todos los puntos cuentan igual, sea cual sea su peso, así que un solo punto remoto puede decidir el resultado.</translation>
    </message>
    <message>
      <source>Many plans can share the same worst response. For the one among them with the very best mean, give that time to 'Quickest mean response' as the longest response allowed.</source>
      <translation>Muchos planes pueden tener la misma peor respuesta. Para obtener el de mejor media entre ellos, indique ese tiempo en 'Menor respuesta media' como respuesta máxima permitida.</translation>
    </message>
    <message>
      <source>Number of stations</source>
      <translation>Número de estaciones</translation>
    </message>
    <message>
      <source>Quickest mean response (p-median)</source>
      <translation>Menor respuesta media (p-mediana)</translation>
    </message>
    <message>
      <source>p-median</source>
      <translation>p-mediana</translation>
    </message>
    <message>
      <source>Places a number of stations so that the mean response, weighted by demand, is as short as possible.</source>
      <translation>Sitúa un número de estaciones de modo que la respuesta media, ponderada por la demanda, sea lo más corta posible.</translation>
    </message>
    <message>
      <source>It draws stations towards where most people are, and can leave remote places waiting long. To prevent that, set the longest response allowed: every point must then be reached within it.</source>
      <translation>Atrae las estaciones hacia donde hay más gente y puede dejar largas esperas en lugares remotos. Para evitarlo, indique la respuesta máxima permitida: habrá que llegar a todos los puntos dentro de ese tiempo.</translation>
    </message>
    <message>
      <source>Longest response allowed (minutes)</source>
      <translation>Respuesta máxima permitida (minutos)</translation>
    </message>
    <message>
      <source>Every point must be reached in this time, the delay included.</source>
      <translation>Hay que llegar a todos los puntos en este tiempo, incluida la demora.</translation>
    </message>
    <message>
      <source>Best chance of being in time (probable cover)</source>
      <translation>Máxima probabilidad de llegar a tiempo (cobertura probable)</translation>
    </message>
    <message>
      <source>probable cover</source>
      <translation>cobertura probable</translation>
    </message>
    <message>
      <source>Places a number of stations for the best chance of being in time, gradual cover or survival.</source>
      <translation>Sitúa un número de estaciones para lograr la mayor probabilidad de llegar a tiempo, cobertura gradual o supervivencia.</translation>
    </message>
    <message>
      <source>Maximal cover counts a point just inside the standard as safe and one just outside as lost. Here each point earns a credit from 0 to 1 that falls with its minutes, and the report says what maximal cover would have scored.</source>
      <translation>La cobertura máxima da por seguro un punto justo dentro del tiempo objetivo y por perdido uno justo fuera. Aquí cada punto obtiene una puntuación de 0 a 1 que baja con sus minutos, y el informe dice cuánto habría puntuado la cobertura máxima.</translation>
    </message>
    <message>
      <source>The chance of being in time needs the table from 'Calibrate travel', and is plain maximal cover without it. Gradual cover gives full credit up to the standard, falling evenly to none at a longer time. Survival follows a published curve for cardiac arrest, and is not a prediction for your area.</source>
      <translation>La probabilidad de llegar a tiempo necesita la tabla de 'Calibrar los viajes', y sin ella es la cobertura máxima simple. La cobertura gradual da toda la puntuación hasta el tiempo objetivo, y baja de manera uniforme hasta cero en un tiempo mayor. La supervivencia sigue una curva publicada para el paro cardíaco, y no es una predicción para su zona.</translation>
    </message>
    <message>
      <source>With a calibration, each is averaged over the scatter of real journeys.</source>
      <translation>Con una calibración, cada uno se promedia sobre la dispersión de los trayectos reales.</translation>
    </message>
    <message>
      <source>Chance of being in time</source>
      <translation>Probabilidad de llegar a tiempo</translation>
    </message>
    <message>
      <source>Gradual cover</source>
      <translation>Cobertura gradual</translation>
    </message>
    <message>
      <source>Survival of cardiac arrest</source>
      <translation>Supervivencia al paro cardíaco</translation>
    </message>
    <message>
      <source>For gradual cover: response that earns nothing (minutes)</source>
      <translation>Para la cobertura gradual: respuesta que ya no puntúa (minutos)</translation>
    </message>
    <message>
      <source>At least the standard, the delay included.</source>
      <translation>Al menos el tiempo objetivo, con la demora incluida.</translation>
    </message>
    <message>
      <source>Mean credit (0 to 1)</source>
      <translation>Puntuación media (0 a 1)</translation>
    </message>
    <message>
      <source>Mean credit of maximal cover's plan (0 to 1)</source>
      <translation>Puntuación media del plan de cobertura máxima (0 a 1)</translation>
    </message>
    <message>
      <source>Share covered by maximal cover's plan (0 to 1)</source>
      <translation>Proporción cubierta por el plan de cobertura máxima (0 a 1)</translation>
    </message>
    <message>
      <source>{measure}: {own} for this plan, and {rival} for that of plain maximal cover.</source>
      <translation>{measure}: {own} con este plan, y {rival} con el de cobertura máxima simple.</translation>
    </message>
    <message>
      <source>Mean minutes</source>
      <translation>Minutos de media</translation>
    </message>
    <message>
      <source>Stations that the other plan lacks</source>
      <translation>Estaciones que el otro plan no tiene</translation>
    </message>
    <message>
      <source>Against plain maximal cover</source>
      <translation>Frente a la cobertura máxima simple</translation>
    </message>
    <message>
      <source>Maximal cover</source>
      <translation>Cobertura máxima</translation>
    </message>
    <message>
      <source>Survival by the published curve</source>
      <translation>Supervivencia según la curva publicada</translation>
    </message>
    <message>
      <source>Plain cover within {minutes} minutes</source>
      <translation>Cobertura simple en {minutes} minutos</translation>
    </message>
    <message>
      <source>Maximal cover chose the same stations.</source>
      <translation>La cobertura máxima eligió las mismas estaciones.</translation>
    </message>
    <message>
      <source>Maximal cover chose other stations that score the same, so nothing is gained on this goal.</source>
      <translation>La cobertura máxima eligió otras estaciones que puntúan igual, así que no se gana nada en este criterio.</translation>
    </message>
    <message>
      <source>This plan gains {gain} percentage points on its goal, and gives up {loss} of plain cover.</source>
      <translation>Este plan gana {gain} puntos porcentuales en su criterio, y cede {loss} de cobertura simple.</translation>
    </message>
    <message>
      <source>This plan gains {gain} percentage points on its goal. It ties on plain cover, so maximal cover could have chosen it too.</source>
      <translation>Este plan gana {gain} puntos porcentuales en su criterio. Empata en cobertura simple, así que la cobertura máxima también podría haberlo elegido.</translation>
    </message>
    <message>
      <source>This plan gains {gain} percentage points on its goal, and gives up no plain cover.</source>
      <translation>Este plan gana {gain} puntos porcentuales en su criterio, y no cede cobertura simple.</translation>
    </message>
    <message>
      <source>Part of that gain comes from more stations: maximal cover opens only {rival}, against {own}, as it sees no use for the rest.</source>
      <translation>Parte de esa ganancia se debe a tener más estaciones: la cobertura máxima abre solo {rival}, frente a {own}, porque no ve utilidad en las demás.</translation>
    </message>
    <message>
      <source>The maximal cover that this plan is compared with is not proved best: its gap is {gap}. The best one may score more or less. That search has a quarter of TIME_LIMIT, and stops at MAX_GAP.</source>
      <translation>No está demostrado que la cobertura máxima con la que se compara este plan sea la mejor: su brecha es del {gap}. La mejor puede puntuar más o menos. Esa búsqueda dispone de un cuarto de TIME_LIMIT, y se detiene en MAX_GAP.</translation>
    </message>
    <message>
      <source>Maximal cover's plan is proved best on plain cover. Any that tie with it may score more or less.</source>
      <translation>Está demostrado que el plan de cobertura máxima es el mejor en cobertura simple. Los que empaten con él pueden puntuar más o menos.</translation>
    </message>
    <message>
      <source>LONG_MINUTES is not used, as GOAL is not gradual cover.</source>
      <translation>LONG_MINUTES no se usa, porque GOAL no es la cobertura gradual.</translation>
    </message>
    <message>
      <source>The survival curve is for the whole response, but these minutes are driving only, so survival is overstated. Put call handling and turnout in DELAY.</source>
      <translation>La curva de supervivencia es para la respuesta completa, pero estos minutos son solo de conducción, así que la supervivencia se sobrestima. Ponga la gestión de la llamada y la salida en DELAY.</translation>
    </message>
    <message>
      <source>LONG_MINUTES equals the standard, so this is plain maximal cover.</source>
      <translation>LONG_MINUTES es igual al tiempo objetivo, así que esto es la cobertura máxima simple.</translation>
    </message>
    <message>
      <source>The calibration has no scatter, so this is plain maximal cover.</source>
      <translation>La calibración no tiene dispersión, así que esto es la cobertura máxima simple.</translation>
    </message>
    <message>
      <source>Without a calibration every chance is 1 or 0, so this is plain maximal cover. Run 'Calibrate travel' (calibrate) on your call log, and give its table as CALIBRATION.</source>
      <translation>Sin una calibración toda probabilidad es 1 o 0, así que esto es la cobertura máxima simple. Ejecute 'Calibrar los viajes' (calibrate) con su registro de llamadas, e indique su tabla en CALIBRATION.</translation>
    </message>
    <message>
      <source>A point's credit is the survival of cardiac arrest by a published curve (De Maio et al. 2003), on the whole response time. It is for comparing plans, and predicts neither survival in your area nor the outcome of other calls. The standard plays no part in it.</source>
      <translation>La puntuación de un punto es la supervivencia al paro cardíaco según una curva publicada (De Maio et al. 2003), sobre el tiempo de respuesta completo. Sirve para comparar planes, y no predice la supervivencia en su zona ni el desenlace de otras llamadas. El tiempo objetivo no interviene en ella.</translation>
    </message>
    <message>
      <source>A response earns full credit up to {minutes} minutes, falling evenly to none at {long}.</source>
      <translation>Una respuesta obtiene toda la puntuación hasta {minutes} minutos, y baja de manera uniforme hasta cero en {long}.</translation>
    </message>
    <message>
      <source>A point's credit is its chance of a response within {minutes} minutes.</source>
      <translation>La puntuación de un punto es su probabilidad de una respuesta en {minutes} minutos.</translation>
    </message>
    <message>
      <source>It is averaged over the scatter of the calibration.</source>
      <translation>Se promedia sobre la dispersión de la calibración.</translation>
    </message>
    <message>
      <source>Typical response (minutes)</source>
      <translation>Respuesta típica (minutos)</translation>
    </message>
    <message>
      <source>Credit (%)</source>
      <translation>Puntuación (%)</translation>
    </message>
    <message>
      <source>What a response is worth</source>
      <translation>Cuánto vale una respuesta</translation>
    </message>
    <message>
      <source>Whole force within a standard</source>
      <translation>Dotación completa dentro de un tiempo objetivo</translation>
    </message>
    <message>
      <source>whole force</source>
      <translation>dotación completa</translation>
    </message>
    <message>
      <source>Maps the staff that can arrive within the standard, and finds where more stations complete the most forces.</source>
      <translation>Muestra el personal que puede llegar dentro del tiempo objetivo, y busca dónde completan más dotaciones unas estaciones nuevas.</translation>
    </message>
    <message>
      <source>A house fire is often reckoned to need 15 people, and larger hazards 27 or 42. The force's time is the arrival that completes it. Every crew is taken to be at its station.</source>
      <translation>Para un incendio de vivienda suelen contarse 15 personas, y para riesgos mayores 27 o 42. El tiempo de la dotación es el de la llegada que la completa. Se supone que cada equipo está en su estación.</translation>
    </message>
    <message>
      <source>Give today's stations, with candidate sites to add any. One layer of sites will also do: those marked as staying open are then today's, or all of them if nothing is added.</source>
      <translation>Indique las estaciones actuales y, para añadir alguna, los emplazamientos candidatos. También vale una sola capa de emplazamientos: los marcados como abiertos son entonces los actuales, o todos si no se añade nada.</translation>
    </message>
    <message>
      <source>Of every unit there. Candidates may have a field of the same name. Without it, each station counts 1.</source>
      <translation>El de todas sus unidades. Los candidatos pueden tener un campo del mismo nombre. Sin él, cada estación cuenta 1.</translation>
    </message>
    <message>
      <source>Such as 15, 27 or 42.</source>
      <translation>Por ejemplo 15, 27 o 42.</translation>
    </message>
    <message>
      <source>Stations to add</source>
      <translation>Estaciones que añadir</translation>
    </message>
    <message>
      <source>0 only measures.</source>
      <translation>Con 0 solo se mide.</translation>
    </message>
    <message>
      <source>Field with a station's staff</source>
      <translation>Campo con el personal de la estación</translation>
    </message>
    <message>
      <source>Field with the staff that a point needs</source>
      <translation>Campo con el personal que necesita un punto</translation>
    </message>
    <message>
      <source>Where it is empty, STAFF.</source>
      <translation>Donde esté vacío, STAFF.</translation>
    </message>
    <message>
      <source>Staff of a new station</source>
      <translation>Personal de una estación nueva</translation>
    </message>
    <message>
      <source>Where the candidates do not say. By default, the commonest today.</source>
      <translation>Donde los candidatos no lo digan. Por defecto, el más frecuente hoy.</translation>
    </message>
    <message>
      <source>Demand by staff in time</source>
      <translation>Demanda según el personal que llega a tiempo</translation>
    </message>
    <message>
      <source>Share of demand covered today (0 to 1)</source>
      <translation>Proporción de la demanda cubierta hoy (0 a 1)</translation>
    </message>
    <message>
      <source>Stations ({model})</source>
      <translation>Estaciones ({model})</translation>
    </message>
    <message>
      <source>The chance is that of the arrival which completes the force. Only first arrivals were checked against a log.</source>
      <translation>La probabilidad es la de la llegada que completa la dotación. Solo las primeras llegadas se contrastaron con un registro.</translation>
    </message>
    <message>
      <source>New stations that the goal could do without, placed only because ADD asks for them: {names}.</source>
      <translation>Estaciones nuevas de las que el objetivo podría prescindir, colocadas solo porque ADD las pide: {names}.</translation>
    </message>
    <message>
      <source>Say how many make a whole force: set STAFF, or NEED_FIELD.</source>
      <translation>Diga cuántos forman una dotación completa: indique STAFF o NEED_FIELD.</translation>
    </message>
    <message>
      <source>Demand that needs more than the {staff} staff of all the stations together: {points}. Check STAFF_FIELD.</source>
      <translation>Demanda que necesita más que las {staff} personas de todas las estaciones juntas: {points}. Revise STAFF_FIELD.</translation>
    </message>
    <message>
      <source>There are no stations to measure. Set EXISTING.</source>
      <translation>No hay estaciones que medir. Indique EXISTING.</translation>
    </message>
    <message>
      <source>No station is marked as today's, so the plan starts from none. Set EXISTING or REQUIRED_FIELD.</source>
      <translation>Ninguna estación está marcada como actual, así que el plan parte de cero. Indique EXISTING o REQUIRED_FIELD.</translation>
    </message>
    <message>
      <source>No staff field was chosen, so each station counts 1.</source>
      <translation>No se eligió campo de personal, así que cada estación cuenta 1.</translation>
    </message>
    <message>
      <source>the staff is empty. Enter a number, 0 if there is none.</source>
      <translation>el personal está vacío. Escriba un número, 0 si no hay nadie.</translation>
    </message>
    <message>
      <source>A new station is taken to have {staff} staff.</source>
      <translation>Se supone que una estación nueva tiene {staff} personas.</translation>
    </message>
    <message>
      <source>that is too many to be staff. Correct it, or choose another field.</source>
      <translation>son demasiados para ser personal. Corríjalo, o elija otro campo.</translation>
    </message>
    <message>
      <source>the need is empty. Enter it, or set STAFF for such points.</source>
      <translation>la necesidad está vacía. Escríbala, o indique STAFF para esos puntos.</translation>
    </message>
    <message>
      <source>whole force today</source>
      <translation>dotación completa hoy</translation>
    </message>
    <message>
      <source>whole force after</source>
      <translation>dotación completa después</translation>
    </message>
    <message>
      <source>staff on duty</source>
      <translation>personas de guardia</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nueva</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Staff in time</source>
      <translation>Personal que llega a tiempo</translation>
    </message>
    <message>
      <source>This table and the map are by typical times.</source>
      <translation>Esta tabla y el mapa usan los tiempos típicos.</translation>
    </message>
    <message>
      <source>Whole force by each minute</source>
      <translation>Dotación completa en cada minuto</translation>
    </message>
    <message>
      <source>Staff</source>
      <translation>Personal</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Hoy</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Demand reached (%)</source>
      <translation>Demanda alcanzada (%)</translation>
    </message>
    <message>
      <source>The share with a whole force within {minutes} minutes is {share}</source>
      <translation>La proporción con dotación completa en {minutes} minutos es del {share}</translation>
    </message>
    <message>
      <source>The share expected to have a whole force within {minutes} minutes is {share}</source>
      <translation>La proporción esperada con dotación completa en {minutes} minutos es del {share}</translation>
    </message>
    <message>
      <source>{lead}: {amount} of {total}.</source>
      <translation>{lead}: {amount} de {total}.</translation>
    </message>
    <message>
      <source>Open {new}</source>
      <translation>Abrir {new}</translation>
    </message>
    <message>
      <source>Whole force today</source>
      <translation>Dotación completa hoy</translation>
    </message>
    <message>
      <source>Completed by the plan</source>
      <translation>Completada por el plan</translation>
    </message>
    <message>
      <source>Half or more</source>
      <translation>La mitad o más</translation>
    </message>
    <message>
      <source>Under half</source>
      <translation>Menos de la mitad</translation>
    </message>
    <message>
      <source>Nobody in time</source>
      <translation>Nadie a tiempo</translation>
    </message>
    <message>
      <source>Fewest stations to meet a standard (set cover)</source>
      <translation>Mínimo de estaciones para un tiempo objetivo (cobertura de conjuntos)</translation>
    </message>
    <message>
      <source>set cover</source>
      <translation>cobertura de conjuntos</translation>
    </message>
    <message>
      <source>Finds the fewest stations, or the cheapest, that reach the demand within a response standard.</source>
      <translation>Halla el menor número de estaciones, o las más baratas, que alcanzan la demanda dentro de un tiempo objetivo.</translation>
    </message>
    <message>
      <source>Use it to ask what a standard would take. The last few remote points often need stations of their own, so also try a share such as 0.95. Ask for two stations in reach where one may be out on a call.</source>
      <translation>Úselo para saber qué exigiría un tiempo objetivo. Los últimos puntos remotos suelen necesitar estaciones propias, así que pruebe también una proporción como 0.95. Pida dos estaciones al alcance donde una pueda estar atendiendo un aviso.</translation>
    </message>
    <message>
      <source>If the standard cannot be met, the message names the points and the shortest standard that can.</source>
      <translation>Si no se puede cumplir el tiempo objetivo, el mensaje indica los puntos y el menor tiempo objetivo que sí se puede cumplir.</translation>
    </message>
    <message>
      <source>By weight, so a point that weighs 0 never needs cover.</source>
      <translation>Por peso, de modo que un punto de peso 0 nunca necesita cobertura.</translation>
    </message>
    <message>
      <source>Stations needed in reach of each point</source>
      <translation>Estaciones necesarias al alcance de cada punto</translation>
    </message>
    <message>
      <source>2 gives every point a backup.</source>
      <translation>2 da a cada punto una estación de respaldo.</translation>
    </message>
    <message>
      <source>Coverage by standard and number of stations (sweep)</source>
      <translation>Cobertura por tiempo objetivo y número de estaciones (barrido)</translation>
    </message>
    <message>
      <source>Makes a table of the most that can be covered, for each response standard and each number of stations.</source>
      <translation>Crea una tabla con lo máximo que se puede cubrir para cada tiempo objetivo y cada número de estaciones.</translation>
    </message>
    <message>
      <source>Use it to see where one more station stops paying. Each row is the plan that covers most and, among those, takes the least time. The stations of every row come as one layer: tick a row in its legend.</source>
      <translation>Úselo para ver cuándo deja de compensar una estación más. Cada fila es el plan que más cubre y, entre los que empatan, el de menor tiempo. Las estaciones de todas las filas vienen en una sola capa: marque una fila en su leyenda.</translation>
    </message>
    <message>
      <source>Response standards (minutes)</source>
      <translation>Tiempos objetivo (minutos)</translation>
    </message>
    <message>
      <source>One or several, such as 4, 8, 12.</source>
      <translation>Uno o varios, como 4, 8, 12.</translation>
    </message>
    <message>
      <source>Most stations to try</source>
      <translation>Máximo de estaciones que probar</translation>
    </message>
    <message>
      <source>Field marking demand to count separately</source>
      <translation>Campo que marca la demanda que se cuenta aparte</translation>
    </message>
    <message>
      <source>Such as the accidents that needed an ambulance. It does not change the plans.</source>
      <translation>Por ejemplo, los accidentes que necesitaron una ambulancia. No cambia los planes.</translation>
    </message>
    <message>
      <source>Coverage table</source>
      <translation>Tabla de cobertura</translation>
    </message>
    <message>
      <source>Stations of each row</source>
      <translation>Estaciones de cada fila</translation>
    </message>
    <message>
      <source>Status: optimal if every row is, else feasible</source>
      <translation>Estado: optimal (óptimo) si todas las filas lo son; si no, feasible (factible)</translation>
    </message>
    <message>
      <source>{minutes} min, {count}: {share}</source>
      <translation>{minutes} min, {count}: {share}</translation>
    </message>
    <message>
      <source>Demand covered (%)</source>
      <translation>Demanda cubierta (%)</translation>
    </message>
    <message>
      <source>Stations allowed</source>
      <translation>Estaciones permitidas</translation>
    </message>
    <message>
      <source>Subset covered</source>
      <translation>Subconjunto cubierto</translation>
    </message>
    <message>
      <source>With up to {count} stations, the plans cover {shares}.</source>
      <translation>Con hasta {count} estaciones, los planes cubren {shares}.</translation>
    </message>
    <message>
      <source>With up to {count} stations, expect {shares}.</source>
      <translation>Con hasta {count} estaciones, cabe esperar {shares}.</translation>
    </message>
    <message>
      <source>Each standard has a plan of its own.</source>
      <translation>Cada estándar tiene su propio plan.</translation>
    </message>
    <message>
      <source>Not every row is proved best. The table gives each one's gap.</source>
      <translation>No se ha demostrado que todas las filas sean óptimas. La tabla da la brecha de cada una.</translation>
    </message>
    <message>
      <source>Every row is proved best: no other choice of as many stations covers more.</source>
      <translation>Se ha demostrado que todas las filas son óptimas: ninguna otra elección de tantas estaciones cubre más.</translation>
    </message>
    <message>
      <source>Coverage by number of stations</source>
      <translation>Cobertura por número de estaciones</translation>
    </message>
    <message>
      <source>Map of the last row</source>
      <translation>Mapa de la última fila</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planes</translation>
    </message>
    <message>
      <source>From OpenStreetMap to stations and isochrones</source>
      <translation>De OpenStreetMap a estaciones e isócronas</translation>
    </message>
    <message>
      <source>From stations to scenarios and a simulation</source>
      <translation>De estaciones a escenarios y simulación</translation>
    </message>
    <message>
      <source>From incidents to a coverage table</source>
      <translation>De incidentes a una tabla de cobertura</translation>
    </message>
    <message>
      <source>From a study to the best way to relocate</source>
      <translation>De un estudio a la mejor forma de reubicar</translation>
    </message>
    <message>
      <source>Runs these in turn: {steps}. Each has its own help.</source>
      <translation>Ejecuta por orden: {steps}. Cada uno tiene su propia ayuda.</translation>
    </message>
    <message>
      <source>Ready models</source>
      <translation>Modelos preparados</translation>
    </message>
    <message>
      <source>A later step needs the shapes of {output}, which '{path}' cannot hold. Choose a GeoPackage.</source>
      <translation>Un paso posterior necesita las geometrías de {output}, que '{path}' no puede contener. Elija un GeoPackage.</translation>
    </message>
    <message>
      <source>{output} could not be written, because '{path}' is open in another program or is being edited in QGIS. Close it there and run again, or choose another file.</source>
      <translation>No se pudo escribir {output} porque '{path}' está abierto en otro programa o se está editando en QGIS. Ciérrelo allí y vuelva a ejecutar, o elija otro archivo.</translation>
    </message>
    <message>
      <source>{output} could not be written, because permission was refused ({reason}). Check that the file is not read-only, or choose a folder that you can write to.</source>
      <translation>No se pudo escribir {output} porque se denegó el permiso ({reason}). Compruebe que el archivo no sea de solo lectura, o elija una carpeta en la que pueda escribir.</translation>
    </message>
    <message>
      <source>{output} could not be written, because the disk has no room for it ({reason}). Free some space, or choose another disk.</source>
      <translation>No se pudo escribir {output} porque no queda espacio en el disco ({reason}). Libere espacio o elija otro disco.</translation>
    </message>
    <message>
      <source>{output} could not be written, because the disk reported an error ({reason}). Check that it is connected and has room, or choose another disk.</source>
      <translation>No se pudo escribir {output} porque el disco dio un error ({reason}). Compruebe que esté conectado y tenga espacio, o elija otro disco.</translation>
    </message>
    <message>
      <source>{output} could not be written ({reason}). {advice}</source>
      <translation>No se pudo escribir {output} ({reason}). {advice}</translation>
    </message>
    <message>
      <source>{output} could not be written ({reason}). Choose another file or format.</source>
      <translation>No se pudo escribir {output} ({reason}). Elija otro archivo u otro formato.</translation>
    </message>
    <message>
      <source>This format cannot hold the field '{field}'. Rename or remove it in the input, or use another format.</source>
      <translation>Este formato no admite el campo '{field}'. Cámbiele el nombre o quítelo de la entrada, o use otro formato.</translation>
    </message>
    <message>
      <source>In row {row}, the value '{value}' does not fit the field '{field}'. Correct the value, or change the field's type or length.</source>
      <translation>En la fila {row}, el valor '{value}' no es válido para el campo '{field}'. Corrija el valor, o cambie el tipo o la longitud del campo.</translation>
    </message>
    <message>
      <source>The format refused row {row}. Check that feature's geometry and values, or choose another format.</source>
      <translation>El formato rechazó la fila {row}. Revise la geometría y los valores de ese objeto, o elija otro formato.</translation>
    </message>
    <message>
      <source>Field '{old}' of '{layer}' is kept as '{new}', because the output needs that name.</source>
      <translation>El campo '{old}' de '{layer}' se conserva como '{new}', porque la salida necesita ese nombre.</translation>
    </message>
    <message>
      <source>Layer '{layer}' changed during the run. Run it again.</source>
      <translation>La capa '{layer}' cambió durante la ejecución. Vuelva a ejecutar el algoritmo.</translation>
    </message>
    <message>
      <source>Faults in the roads</source>
      <translation>Defectos de la red viaria</translation>
    </message>
    <message>
      <source>{output}: values of '{field}' too long for a shapefile, and cut short: {count}. Use a GeoPackage.</source>
      <translation>{output}: valores de '{field}' demasiado largos para un shapefile, y recortados: {count}. Use un GeoPackage.</translation>
    </message>
    <message>
      <source>{found} of {expected} rows could be read back</source>
      <translation>se pudieron releer {found} de {expected} filas</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>no se puede releer</translation>
    </message>
    <message>
      <source>it is damaged, or open in another program</source>
      <translation>está dañado, o abierto en otro programa</translation>
    </message>
    <message>
      <source>The change is saved, but part of it is still in '{name}-wal' because another program is reading the file. Close the file everywhere before you copy or send it.</source>
      <translation>El cambio está guardado, pero una parte sigue en '{name}-wal' porque otro programa está leyendo el archivo. Cierre el archivo en todas partes antes de copiarlo o enviarlo.</translation>
    </message>
    <message>
      <source>the table '{table}' cannot be made</source>
      <translation>no se puede crear la tabla '{table}'</translation>
    </message>
    <message>
      <source>Table '{table}' keeps your own default style. This run's is stored beside it, as '{name}'.</source>
      <translation>La tabla '{table}' conserva su propio estilo predeterminado. El de esta ejecución se guarda al lado, como '{name}'.</translation>
    </message>
    <message>
      <source>{output} would overwrite {other} in '{path}'. Choose another file, or another table in it.</source>
      <translation>{output} sobrescribiría {other} en '{path}'. Elija otro archivo u otra tabla dentro de él.</translation>
    </message>
    <message>
      <source>{output} cannot be added to '{path}', which does not exist.</source>
      <translation>{output} no se puede añadir a '{path}', que no existe.</translation>
    </message>
    <message>
      <source>{output} would remove the other sheets of '{path}' ({sheets}). Choose a new file.</source>
      <translation>{output} eliminaría las demás hojas de '{path}' ({sheets}). Elija un archivo nuevo.</translation>
    </message>
    <message>
      <source>{output} would overwrite '{layer}', which is being edited. Stop editing, or choose another file.</source>
      <translation>{output} sobrescribiría '{layer}', que está en edición. Termine la edición, o elija otro archivo.</translation>
    </message>
    <message>
      <source>{output} is a web page, and '{path}' is a file of data. Choose an .html file.</source>
      <translation>{output} es una página web, y '{path}' es un archivo de datos. Elija un archivo .html.</translation>
    </message>
    <message>
      <source>{output} cannot be the table '{table}', which the file needs for itself. Choose another name.</source>
      <translation>{output} no puede ser la tabla '{table}', que el archivo necesita para sí. Elija otro nombre.</translation>
    </message>
    <message>
      <source>{output} cannot be written to '{path}'. Choose a file in a folder that you can write to.</source>
      <translation>No se puede escribir {output} en '{path}'. Elija un archivo en una carpeta con permiso de escritura.</translation>
    </message>
    <message>
      <source>{output} cannot replace '{path}', which is read-only or open in another program. Close it there, or choose another file.</source>
      <translation>{output} no puede reemplazar '{path}', que es de solo lectura o está abierto en otro programa. Ciérrelo allí, o elija otro archivo.</translation>
    </message>
    <message>
      <source>the model's {name}</source>
      <translation>{name} del modelo</translation>
    </message>
    <message>
      <source>there is no table '{table}' to add to</source>
      <translation>no hay ninguna tabla '{table}' a la que añadir</translation>
    </message>
    <message>
      <source>another program changed it during the run</source>
      <translation>otro programa lo cambió durante la ejecución</translation>
    </message>
    <message>
      <source>'{path}' could not be put back as it was. Its earlier files are in '{folder}'.</source>
      <translation>No se pudo dejar '{path}' como estaba. Sus archivos anteriores están en '{folder}'.</translation>
    </message>
    <message>
      <source>'{style}' is kept, as it may be your own style. Delete it, and the next run stores its own.</source>
      <translation>Se conserva '{style}', pues puede ser un estilo suyo. Bórrelo, y la próxima ejecución guardará el propio.</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Best objective possible</source>
      <translation>Mejor valor posible del objetivo</translation>
    </message>
    <message>
      <source>Gap to the best possible (0 to 1)</source>
      <translation>Brecha respecto al mejor posible (0 a 1)</translation>
    </message>
    <message>
      <source>Share of demand covered (0 to 1)</source>
      <translation>Proporción de demanda cubierta (0 a 1)</translation>
    </message>
    <message>
      <source>Share expected in time, with a calibration (0 to 1)</source>
      <translation>Proporción esperada a tiempo, con una calibración (0 a 1)</translation>
    </message>
    <message>
      <source>Minutes expected for 90% of responses, with a calibration</source>
      <translation>Minutos esperados para el 90% de las respuestas, con una calibración</translation>
    </message>
    <message>
      <source>Worst response (minutes)</source>
      <translation>Peor respuesta (minutos)</translation>
    </message>
    <message>
      <source>Status: optimal, feasible or heuristic</source>
      <translation>Estado: optimal (óptimo), feasible (factible) o heuristic (heurístico)</translation>
    </message>
    <message>
      <source>Demand by response time ({model})</source>
      <translation>Demanda por tiempo de respuesta ({model})</translation>
    </message>
    <message>
      <source>Assignments ({model})</source>
      <translation>Asignaciones ({model})</translation>
    </message>
    <message>
      <source>Assignments written without a line, as the point or its site has no geometry: {points}.</source>
      <translation>Asignaciones escritas sin línea, porque el punto o su emplazamiento no tiene geometría: {points}.</translation>
    </message>
    <message>
      <source>No station</source>
      <translation>Sin estación</translation>
    </message>
    <message>
      <source>Still over {minutes} minutes</source>
      <translation>Sigue a más de {minutes} minutos</translation>
    </message>
    <message>
      <source>Expect {share} of responses within {minutes} minutes.</source>
      <translation>Cabe esperar un {share} de las respuestas en {minutes} minutos.</translation>
    </message>
    <message>
      <source>Expect {share} of responses within {minutes} minutes, and 90% within {p90}.</source>
      <translation>Cabe esperar un {share} de las respuestas en {minutes} minutos, y el 90% en {p90}.</translation>
    </message>
    <message>
      <source>By typical times alone: {answer}</source>
      <translation>Solo con los tiempos típicos: {answer}</translation>
    </message>
    <message>
      <source>expected within {minutes} minutes</source>
      <translation>esperado en {minutes} minutos</translation>
    </message>
    <message>
      <source>Demand points that are unreachable from every station, kept with NULL minutes: {points}.</source>
      <translation>Puntos de demanda que no se alcanzan desde ninguna estación, conservados con minutos NULL: {points}.</translation>
    </message>
    <message>
      <source>Demand points with no station within the standard, kept with NULL minutes: {points}.</source>
      <translation>Puntos de demanda sin estación dentro del estándar, conservados con minutos NULL: {points}.</translation>
    </message>
    <message>
      <source>Demand points with no station in reach that has room, kept with NULL minutes: {points}.</source>
      <translation>Puntos de demanda sin ninguna estación al alcance con capacidad libre, conservados con minutos NULL: {points}.</translation>
    </message>
    <message>
      <source>Expected in time</source>
      <translation>Esperado a tiempo</translation>
    </message>
    <message>
      <source>Within reach</source>
      <translation>Al alcance</translation>
    </message>
    <message>
      <source>Assigned by the model</source>
      <translation>Asignado por el modelo</translation>
    </message>
    <message>
      <source>Total minutes of those</source>
      <translation>Minutos totales de esos</translation>
    </message>
    <message>
      <source>Proved</source>
      <translation>Demostrado</translation>
    </message>
    <message>
      <source>Rows that are not proved best: {count} of {total}. See their gap, or raise TIME_LIMIT, which all share.</source>
      <translation>Filas sin óptimo demostrado: {count} de {total}. Consulte su brecha o aumente TIME_LIMIT, que se reparte entre todas.</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>Se mantiene</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Cerrada</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Traslado</translation>
    </message>
    <message>
      <source>Larger marks hold more of the demand.</source>
      <translation>Las marcas más grandes tienen más demanda.</translation>
    </message>
    <message>
      <source>Beyond the map's edge: {amount}.</source>
      <translation>Fuera del mapa: {amount}.</translation>
    </message>
    <message>
      <source>reached</source>
      <translation>alcanzado</translation>
    </message>
    <message>
      <source>{what}, where served</source>
      <translation>{what}, donde hay servicio</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Obligatorio</translation>
    </message>
    <message>
      <source>Demand served</source>
      <translation>Demanda atendida</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <source>Demand reached by each minute</source>
      <translation>Demanda alcanzada hasta cada minuto</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Esperado</translation>
    </message>
    <message>
      <source>By typical times</source>
      <translation>Con los tiempos típicos</translation>
    </message>
    <message>
      <source>Required station</source>
      <translation>Estación obligatoria</translation>
    </message>
    <message>
      <source>Mean minutes, typically</source>
      <translation>Minutos medios, típicos</translation>
    </message>
    <message>
      <source>Farthest point, typically</source>
      <translation>Punto más lejano, típico</translation>
    </message>
    <message>
      <source>The share within {minutes} minutes is {share}</source>
      <translation>La proporción atendida en {minutes} minutos es del {share}</translation>
    </message>
    <message>
      <source>The share expected within {minutes} minutes is {share}</source>
      <translation>La proporción esperada en {minutes} minutos es del {share}</translation>
    </message>
    <message>
      <source>{lead}, unchanged.</source>
      <translation>{lead}, sin cambios.</translation>
    </message>
    <message>
      <source>{lead}, up from {today}: {more}.</source>
      <translation>{lead}, y sube desde el {today}: {more}.</translation>
    </message>
    <message>
      <source>{lead}, down from {today}: {more}.</source>
      <translation>{lead}, y baja desde el {today}: {more}.</translation>
    </message>
    <message>
      <source>Newly within {minutes} minutes</source>
      <translation>Pasa a estar en {minutes} minutos</translation>
    </message>
    <message>
      <source>Quicker</source>
      <translation>Más rápido</translation>
    </message>
    <message>
      <source>Much the same</source>
      <translation>Casi igual</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>Más lento</translation>
    </message>
    <message>
      <source>No longer within {minutes} minutes</source>
      <translation>Deja de estar en {minutes} minutos</translation>
    </message>
    <message>
      <source>Quicker and slower are by half a minute or more.</source>
      <translation>Más rápido y más lento es por medio minuto o más.</translation>
    </message>
    <message>
      <source>Who gains and who loses</source>
      <translation>Quién gana y quién pierde</translation>
    </message>
    <message>
      <source>It opens {names}.</source>
      <translation>Abre {names}.</translation>
    </message>
    <message>
      <source>It closes {names}.</source>
      <translation>Cierra {names}.</translation>
    </message>
    <message>
      <source>Where should a freed vehicle go?</source>
      <translation>¿Adónde debe ir un vehículo liberado?</translation>
    </message>
    <message>
      <source>Ranks the bases for one vehicle that has just become free, given which bases are staffed right now.</source>
      <translation>Ordena las bases para un vehículo que acaba de quedar libre, según qué bases están ocupadas en este momento.</translation>
    </message>
    <message>
      <source>You get each base's drive, the people it would bring back within the standard, and the reason for its place, with a layer of the demand that is now uncovered. The rules are those of the simulation.</source>
      <translation>Se obtienen el trayecto a cada base, la población que volvería a quedar dentro del tiempo objetivo y el motivo de su posición, junto con una capa de la demanda ahora sin cubrir. Las reglas son las de la simulación.</translation>
    </message>
    <message>
      <source>Or its place on the map</source>
      <translation>O su ubicación en el mapa</translation>
    </message>
    <message>
      <source>Field with the vehicles there now</source>
      <translation>Campo con los vehículos presentes ahora</translation>
    </message>
    <message>
      <source>Those idle at the base or on their way to it, without the freed one. 0 or 'vacant' is vacant.</source>
      <translation>Los que están libres en la base o de camino a ella, sin contar el liberado. 0 o 'vacant' significa vacante.</translation>
    </message>
    <message>
      <source>The freed vehicle's home base</source>
      <translation>Base de origen del vehículo liberado</translation>
    </message>
    <message>
      <source>Its id.</source>
      <translation>Su id.</translation>
    </message>
    <message>
      <source>The hospital that it is at</source>
      <translation>Hospital en el que se encuentra</translation>
    </message>
    <message>
      <source>For a vehicle freed on scene.</source>
      <translation>Para un vehículo liberado en el lugar del aviso.</translation>
    </message>
    <message>
      <source>Policy</source>
      <translation>Política</translation>
    </message>
    <message>
      <source>The simulation shows which suits your service.</source>
      <translation>La simulación muestra cuál conviene a su servicio.</translation>
    </message>
    <message>
      <source>For the recommended policy to tune itself to.</source>
      <translation>Para que la política recomendada se ajuste.</translation>
    </message>
    <message>
      <source>Home of the vehicle that took its base</source>
      <translation>Base de origen del vehículo que ocupó la suya</translation>
    </message>
    <message>
      <source>Where another stands there now.</source>
      <translation>Cuando ahora hay otro en ella.</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Destinos</translation>
    </message>
    <message>
      <source>Uncovered demand</source>
      <translation>Demanda sin cubrir</translation>
    </message>
    <message>
      <source>The base to go to</source>
      <translation>Base a la que ir</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Demand now uncovered</source>
      <translation>Demanda ahora sin cubrir</translation>
    </message>
    <message>
      <source>Demand that the move regains</source>
      <translation>Demanda que recupera el movimiento</translation>
    </message>
    <message>
      <source>No base that the vehicle can reach has room. Check PRESENT_FIELD, which must not count it.</source>
      <translation>No hay sitio en ninguna base a la que pueda llegar el vehículo. Revise PRESENT_FIELD, que no debe contarlo.</translation>
    </message>
    <message>
      <source>It was tuned for {rate} calls an hour.</source>
      <translation>Se ajustó para {rate} avisos por hora.</translation>
    </message>
    <message>
      <source>That is a guess from the size of the fleet: set RATE to yours.</source>
      <translation>Es una estimación a partir del tamaño de la flota: indique el suyo en RATE.</translation>
    </message>
    <message>
      <source>It is the vehicle's home.</source>
      <translation>Es la base de origen del vehículo.</translation>
    </message>
    <message>
      <source>It is the home of the vehicle that took this one's.</source>
      <translation>Es la base de origen del vehículo que ocupó la de este.</translation>
    </message>
    <message>
      <source>It is the nearest base to the vehicle's home that has room.</source>
      <translation>Es la base con espacio más cercana a la base de origen del vehículo.</translation>
    </message>
    <message>
      <source>It is the target of scenario {detail}, whose bases are all vacant.</source>
      <translation>Es el destino del escenario {detail}, cuyas bases están todas vacantes.</translation>
    </message>
    <message>
      <source>It regains the most uncovered demand: {detail}.</source>
      <translation>Es la que más demanda sin cubrir recupera: {detail}.</translation>
    </message>
    <message>
      <source>It adds the most expected cover: {detail}.</source>
      <translation>Es la que más cobertura esperada añade: {detail}.</translation>
    </message>
    <message>
      <source>It is the nearest base that the compliance table lacks with {detail} available.</source>
      <translation>Es la base más cercana que falta por ocupar según la tabla de cumplimiento (disponibles: {detail}).</translation>
    </message>
    <message>
      <source>It adds the most expected cover, on the way and once there: {detail}.</source>
      <translation>Es la que añade más cobertura esperada, por el camino y una vez allí: {detail}.</translation>
    </message>
    <message>
      <source>Leaving out those above: {reason}</source>
      <translation>Sin contar las anteriores: {reason}</translation>
    </message>
    <message>
      <source>Go to {base}, {minutes} minutes away. {reason} Of the {lost} now uncovered, that regains {regained}.</source>
      <translation>Vaya a {base}, a {minutes} minutos. {reason} De una demanda de {lost} ahora sin cubrir, se recupera así {regained}.</translation>
    </message>
    <message>
      <source>'{value}' is not a number of vehicles. Enter 0 for a vacant base.</source>
      <translation>'{value}' no es un número de vehículos. Introduzca 0 para una base vacante.</translation>
    </message>
    <message>
      <source>there are more vehicles than the base holds. Set VEHICLES_FIELD or CAPACITY_FIELD.</source>
      <translation>hay más vehículos de los que caben en la base. Indique VEHICLES_FIELD o CAPACITY_FIELD.</translation>
    </message>
    <message>
      <source>Say where the vehicle is: either AT_HOSPITAL with HOSPITALS or, without a matrix, POSITION.</source>
      <translation>Indique dónde está el vehículo: AT_HOSPITAL con HOSPITALS o, si no hay matriz, POSITION.</translation>
    </message>
    <message>
      <source>'{id}' is not an id in '{layer}'. Set {parameter} to one of: {ids}.</source>
      <translation>'{id}' no es un id de '{layer}'. Indique en {parameter} uno de estos: {ids}.</translation>
    </message>
    <message>
      <source>Other bases with room</source>
      <translation>Otras bases con espacio</translation>
    </message>
    <message>
      <source>Go here</source>
      <translation>Vaya aquí</translation>
    </message>
    <message>
      <source>Stays uncovered</source>
      <translation>Sigue sin cubrir</translation>
    </message>
    <message>
      <source>Regained by the move</source>
      <translation>Recuperado con la reubicación</translation>
    </message>
    <message>
      <source>Compliance table</source>
      <translation>Tabla de cumplimiento</translation>
    </message>
    <message>
      <source>Makes the dispatcher's table: for each number of available vehicles, the bases where they should be.</source>
      <translation>Genera la tabla del operador de despacho: para cada número de vehículos disponibles, las bases donde deben estar.</translation>
    </message>
    <message>
      <source>The levels that occur most often count most. With no moves allowed, each level only adds a base to the one below, which is easiest to follow. Allowing a move or two can cover more.</source>
      <translation>Los niveles más frecuentes son los que más cuentan. Si no se permiten movimientos, cada nivel solo añade una base al inferior, que es lo más fácil de seguir. Permitir uno o dos movimientos puede cubrir más.</translation>
    </message>
    <message>
      <source>demand expected to be covered</source>
      <translation>demanda que se espera cubrir</translation>
    </message>
    <message>
      <source>Kept to, this table covers {share} of the demand on average.</source>
      <translation>Si se cumple, esta tabla cubre en promedio el {share} de la demanda.</translation>
    </message>
    <message>
      <source>Available</source>
      <translation>Disponibles</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <source>Share of the time</source>
      <translation>Proporción del tiempo</translation>
    </message>
    <message>
      <source>The table</source>
      <translation>La tabla</translation>
    </message>
    <message>
      <source>'{layer}' puts {count} on duty at '{base}', but UNITS lists {listed} such there. Correct one.</source>
      <translation>'{layer}' pone {count} de servicio en '{base}', pero UNITS solo tiene allí {listed} de ese tipo. Corrija una de las dos.</translation>
    </message>
    <message>
      <source>With the shifts, {count} vehicles are on duty on average.</source>
      <translation>Con los turnos, hay de media {count} vehículos de servicio.</translation>
    </message>
    <message>
      <source>Fields of '{layer}' that are not used: {fields}. Hours of duty belong in SHIFTS.</source>
      <translation>Campos de '{layer}' que no se usan: {fields}. Las horas de servicio van en SHIFTS.</translation>
    </message>
    <message>
      <source>'{layer}' has no field named vehicles, so each row is one. If that is in {fields}, rename it.</source>
      <translation>'{layer}' no tiene un campo llamado vehicles, así que cada fila es uno. Si ese dato está en {fields}, cámbiele el nombre.</translation>
    </message>
    <message>
      <source>Fields of '{layer}' that are not used: {fields}.</source>
      <translation>Campos de '{layer}' que no se usan: {fields}.</translation>
    </message>
    <message>
      <source>'{value}' is not days such as Mon-Fri, Sat or 1-5, with Monday as 1.</source>
      <translation>'{value}' no son días como lun-vie, sáb o 1-5, con el lunes como 1.</translation>
    </message>
    <message>
      <source>that is too many vehicles for one base. Correct it.</source>
      <translation>son demasiados vehículos para una base. Corríjalo.</translation>
    </message>
    <message>
      <source>The units have types, so '{layer}' needs a field named type.</source>
      <translation>Las unidades tienen tipos, así que '{layer}' necesita un campo llamado type.</translation>
    </message>
    <message>
      <source>'{value}' is not a type in UNITS. Correct it.</source>
      <translation>'{value}' no es un tipo de UNITS. Corríjalo.</translation>
    </message>
    <message>
      <source>'{value}' is not an hour from 0 to 24. Write minutes as in 7:30.</source>
      <translation>'{value}' no es una hora de 0 a 24. Escriba los minutos como en 7:30.</translation>
    </message>
    <message>
      <source>How many vehicles?</source>
      <translation>¿Cuántos vehículos?</translation>
    </message>
    <message>
      <source>Finds the fewest vehicles, and their bases, that meet a target in the simulation.</source>
      <translation>Busca el menor número de vehículos, y sus bases, que cumple un objetivo en la simulación.</translation>
    </message>
    <message>
      <source>You get the curve of late calls against the fleet for each policy, and so how many vehicles relocation saves. Bases are chosen on calls of its own, by a search that does not prove them best.</source>
      <translation>Obtiene la curva de avisos tardíos según la flota para cada política, y con ella cuántos vehículos ahorra la reubicación. Las bases se eligen con avisos propios, mediante una búsqueda que no demuestra que sean las mejores.</translation>
    </message>
    <message>
      <source>It counts the vehicles of one type that work round the clock. Those of other types or on part-time shifts are kept as they are.</source>
      <translation>Cuenta los vehículos de un tipo que trabajan las 24 horas. Los de otros tipos o con turnos parciales se quedan como están.</translation>
    </message>
    <message>
      <source>Share of calls to reach in time (0 to 1)</source>
      <translation>Proporción de avisos que alcanzar a tiempo (0 a 1)</translation>
    </message>
    <message>
      <source>The target.</source>
      <translation>El objetivo.</translation>
    </message>
    <message>
      <source>Type of unit to count</source>
      <translation>Tipo de unidad que se cuenta</translation>
    </message>
    <message>
      <source>By default the commonest in the table.</source>
      <translation>Por defecto, el más frecuente de la tabla.</translation>
    </message>
    <message>
      <source>Late calls by size of fleet</source>
      <translation>Avisos tardíos según el tamaño de la flota</translation>
    </message>
    <message>
      <source>Bases and their vehicles</source>
      <translation>Bases y sus vehículos</translation>
    </message>
    <message>
      <source>The whole fleet as shifts</source>
      <translation>Toda la flota como turnos</translation>
    </message>
    <message>
      <source>The whole fleet as units</source>
      <translation>Toda la flota como unidades</translation>
    </message>
    <message>
      <source>Fewest vehicles found</source>
      <translation>Menor número de vehículos hallado</translation>
    </message>
    <message>
      <source>Fewest under the static policy</source>
      <translation>Menor número con la política estática</translation>
    </message>
    <message>
      <source>Vehicles that relocation saves</source>
      <translation>Vehículos que ahorra la reubicación</translation>
    </message>
    <message>
      <source>Share of calls in time with the fewest (0 to 1)</source>
      <translation>Proporción de avisos a tiempo con el menor número (0 a 1)</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Turnos</translation>
    </message>
    <message>
      <source>Table of units</source>
      <translation>Tabla de unidades</translation>
    </message>
    <message>
      <source>There are too few calls to be sure: this fleet's 95% interval reaches {share} late. Give it more replications.</source>
      <translation>Hay muy pocas llamadas para estar seguros: el intervalo del 95% de esta flota llega al {share} de tardías. Dele más réplicas.</translation>
    </message>
    <message>
      <source>This fleet meets the target so narrowly that on other calls it may just miss it.</source>
      <translation>Esta flota cumple el objetivo por tan poco que con otros avisos podría no llegar.</translation>
    </message>
    <message>
      <source>The fewest vehicles found that meet the target of {target} are {count}, with {share} in time under '{policy}'.</source>
      <translation>El menor número de vehículos hallado que cumple el objetivo del {target} es {count}, con un {share} a tiempo con '{policy}'.</translation>
    </message>
    <message>
      <source>They work round the clock, beside the {count} on part-time shifts, which stay as they are.</source>
      <translation>Trabajan las 24 horas, junto a los {count} de turnos parciales, que se mantienen como están.</translation>
    </message>
    <message>
      <source>They are of the type '{type}'. Units of other types, which stay as they are: {count}.</source>
      <translation>Son del tipo '{type}'. Unidades de otros tipos, que se quedan como están: {count}.</translation>
    </message>
    <message>
      <source>Vehicles that relocation saves: {count}.</source>
      <translation>Vehículos que ahorra la reubicación: {count}.</translation>
    </message>
    <message>
      <source>Relocation saves none.</source>
      <translation>La reubicación no ahorra ninguno.</translation>
    </message>
    <message>
      <source>round the clock</source>
      <translation>las 24 horas</translation>
    </message>
    <message>
      <source>vehicles</source>
      <translation>vehículos</translation>
    </message>
    <message>
      <source>today</source>
      <translation>hoy</translation>
    </message>
    <message>
      <source>more on shifts, in both</source>
      <translation>más en turnos, en ambos casos</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>Ocupados</translation>
    </message>
    <message>
      <source>Each fleet's bases come from a search by simulation, so a layout with fewer vehicles may exist.</source>
      <translation>Las bases de cada flota salen de una búsqueda por simulación, así que puede existir un reparto con menos vehículos.</translation>
    </message>
    <message>
      <source>The bands are 95% intervals.</source>
      <translation>Las bandas son intervalos del 95 %.</translation>
    </message>
    <message>
      <source>Every fleet that was tried</source>
      <translation>Todas las flotas probadas</translation>
    </message>
    <message>
      <source>Late calls (%)</source>
      <translation>Avisos tardíos (%)</translation>
    </message>
    <message>
      <source>Simulating {count} vehicles: {policy}</source>
      <translation>Simulando {count} vehículos: {policy}</translation>
    </message>
    <message>
      <source>No fleet of up to {count} vehicles was found that reaches {share} in time. Lower MIN_SHARE, or add bases.</source>
      <translation>No se halló ninguna flota de hasta {count} vehículos que alcance el {share} a tiempo. Reduzca MIN_SHARE o añada bases.</translation>
    </message>
    <message>
      <source>Even with {count} vehicles, all that these bases hold or could use, only {share} of the calls are in time. Set a lower target than that (MIN_SHARE), or add bases.</source>
      <translation>Incluso con {count} vehículos, todos los que estas bases admiten o podrían usar, solo el {share} de los avisos se atiende a tiempo. Ponga un objetivo menor que ese (MIN_SHARE), o añada bases.</translation>
    </message>
    <message>
      <source>Patients are taken to hospital, but there are no HOSPITALS. Give them, or set TRANSPORT_SHARE to 0.</source>
      <translation>Se traslada a pacientes al hospital, pero falta HOSPITALS. Indique los hospitales o ponga TRANSPORT_SHARE a 0.</translation>
    </message>
    <message>
      <source>There is no route from hospital '{hospital}' to base '{base}'. Check the roads near both, or add it to the matrix.</source>
      <translation>No hay ruta del hospital '{hospital}' a la base '{base}'. Compruebe las vías cercanas a ambos o añádala a la matriz.</translation>
    </message>
    <message>
      <source>A matrix has no routes, so a vehicle on its way is timed by a blend of the times from both ends of its drive. Where a pair is not listed, the reverse is used, or else the quickest way past a base.</source>
      <translation>Una matriz no tiene rutas, así que el tiempo de un vehículo en camino es una mezcla de los tiempos desde ambos extremos de su trayecto. Si falta un par, se usa el inverso o, si no, el camino más rápido que pasa por una base.</translation>
    </message>
    <message>
      <source>A vehicle on its way is taken to be on the straight line to where it is going.</source>
      <translation>Se supone que un vehículo en camino está en la línea recta hacia su destino.</translation>
    </message>
    <message>
      <source>There is no scenario, so that policy is the same as the static one.</source>
      <translation>No hay ningún escenario, así que esa política es igual que la estática.</translation>
    </message>
    <message>
      <source>Set THRESHOLD to {percent} to get some.</source>
      <translation>Ponga THRESHOLD en {percent} para obtener alguno.</translation>
    </message>
    <message>
      <source>MOVES lists no hospital, so no vehicle is relocated from one. Clear it to go by the drive.</source>
      <translation>MOVES no incluye ningún hospital, por lo que no se reubica ningún vehículo desde un hospital. Déjelo vacío para decidir según el trayecto.</translation>
    </message>
    <message>
      <source>Scenarios: {count}.</source>
      <translation>Escenarios: {count}.</translation>
    </message>
    <message>
      <source>They relocate for up to {minutes} minutes.</source>
      <translation>Sus reubicaciones duran como máximo {minutes} minutos.</translation>
    </message>
    <message>
      <source>MOVES needs the SCENARIOS and the HOSPITALS that it refers to. Give both, or clear it.</source>
      <translation>MOVES necesita los SCENARIOS y los HOSPITALS a los que se refiere. Proporcione ambos o déjelo vacío.</translation>
    </message>
    <message>
      <source>no scenario has this rank. Correct or remove the row.</source>
      <translation>ningún escenario tiene este número de orden. Corrija o elimine la fila.</translation>
    </message>
    <message>
      <source>Layer '{layer}' places {count} vehicles when {level} are available. Every level up to {most} must add up.</source>
      <translation>La capa '{layer}' sitúa {count} vehículos cuando hay {level} disponibles. La suma debe cuadrar en todos los niveles hasta {most}.</translation>
    </message>
    <message>
      <source>'{layer}' puts more vehicles at some bases than they hold, so it cannot be kept to: {points}. Set CAPACITY_FIELD.</source>
      <translation>'{layer}' pone en algunas bases más vehículos de los que caben, por lo que no se puede cumplir: {points}. Indique CAPACITY_FIELD.</translation>
    </message>
    <message>
      <source>The compliance table is within {gap} of the best. For a better one, run 'Compliance table' and give it in TABLE.</source>
      <translation>La tabla de cumplimiento está como máximo a un {gap} de la óptima. Para obtener una mejor, ejecute 'Tabla de cumplimiento' e indique el resultado en TABLE.</translation>
    </message>
    <message>
      <source>Static</source>
      <translation>Estática</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <source>Marginal cover</source>
      <translation>Cobertura marginal</translation>
    </message>
    <message>
      <source>Expected cover</source>
      <translation>Cobertura esperada</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Recomendada</translation>
    </message>
    <message>
      <source>Static sends a vehicle home. Scenarios follows the rules from the substitution analysis. Marginal cover picks the base that regains most people, and expected cover also values a second vehicle in reach. Compliance table fills the nearest base that the table lacks.</source>
      <translation>Estática devuelve el vehículo a su base de origen. Escenarios sigue las reglas del análisis de sustitución. Cobertura marginal elige la base que recupera más población, y Cobertura esperada valora además tener un segundo vehículo al alcance. Tabla de cumplimiento ocupa la base más cercana de las que faltan según la tabla.</translation>
    </message>
    <message>
      <source>Recommended also counts the cover on the way, and turns vehicles that have not yet reached a base. It tunes itself on calls of its own, and stays static unless relocating is clearly better.</source>
      <translation>La recomendada cuenta también la cobertura por el camino, y desvía los vehículos que aún no han llegado a una base. Se ajusta con llamadas propias, y se queda en estática salvo que reubicar sea claramente mejor.</translation>
    </message>
    <message>
      <source>From bases only</source>
      <translation>Solo desde las bases</translation>
    </message>
    <message>
      <source>Also on becoming free and on the way back</source>
      <translation>También al quedar libres y de regreso</translation>
    </message>
    <message>
      <source>Also diverted to a more urgent call</source>
      <translation>También desviados a un aviso más urgente</translation>
    </message>
    <message>
      <source>Vehicles are sent</source>
      <translation>Los vehículos se envían</translation>
    </message>
    <message>
      <source>Idle vehicles that change base when one more or one fewer is available.</source>
      <translation>Vehículos libres que cambian de base cuando hay uno más o uno menos disponible.</translation>
    </message>
    <message>
      <source>Most moves between levels</source>
      <translation>Máximo de movimientos entre niveles</translation>
    </message>
    <message>
      <source>Where vehicles wait.</source>
      <translation>Donde esperan los vehículos.</translation>
    </message>
    <message>
      <source>Vehicles field</source>
      <translation>Campo de vehículos</translation>
    </message>
    <message>
      <source>How many call each base home. 0 is a spare post. By default a field named vehicles, else 1.</source>
      <translation>Cuántos tienen cada base como base de origen. 0 es un puesto de reserva. Por defecto, un campo llamado vehicles o, si no lo hay, 1.</translation>
    </message>
    <message>
      <source>By default worked out from the bases and the demand.</source>
      <translation>Por defecto se calcula a partir de las bases y la demanda.</translation>
    </message>
    <message>
      <source>Longest relocation (minutes)</source>
      <translation>Reubicación más larga (minutos)</translation>
    </message>
    <message>
      <source>By default none, except that scenarios use the mean drive from a hospital to a target.</source>
      <translation>Por defecto, sin límite, aunque los escenarios usan el trayecto medio de un hospital a una base de destino.</translation>
    </message>
    <message>
      <source>Field with the most vehicles at a base</source>
      <translation>Campo con el máximo de vehículos por base</translation>
    </message>
    <message>
      <source>By default its own, and at least 1.</source>
      <translation>Por defecto, los suyos propios, y al menos 1.</translation>
    </message>
    <message>
      <source>Scenarios table</source>
      <translation>Tabla de escenarios</translation>
    </message>
    <message>
      <source>Hospitals for each scenario</source>
      <translation>Hospitales de cada escenario</translation>
    </message>
    <message>
      <source>By default those within the longest relocation.</source>
      <translation>Por defecto, los que están dentro de la reubicación más larga.</translation>
    </message>
    <message>
      <source>Base population field</source>
      <translation>Campo de población de la base</translation>
    </message>
    <message>
      <source>For scenarios. By default the demand within the standard.</source>
      <translation>Para los escenarios. Por defecto, la demanda dentro del tiempo objetivo.</translation>
    </message>
    <message>
      <source>Field with the hospital that a base is at</source>
      <translation>Campo con el hospital donde está la base</translation>
    </message>
    <message>
      <source>Scenarios do not move a vehicle from it. By default a field named hospital.</source>
      <translation>Los escenarios no mueven un vehículo desde él. Por defecto, un campo llamado hospital.</translation>
    </message>
    <message>
      <source>Field marking bases that may leave it</source>
      <translation>Campo que marca las bases que pueden dejarlo</translation>
    </message>
    <message>
      <source>By default a field named leave_home.</source>
      <translation>Por defecto, un campo llamado leave_home.</translation>
    </message>
    <message>
      <source>A base's gain halves for a drive of (minutes)</source>
      <translation>Trayecto que reduce a la mitad la ganancia de una base (minutos)</translation>
    </message>
    <message>
      <source>Makes marginal cover, expected cover and recommended prefer near bases. Try 5 to 10 for a busy fleet.</source>
      <translation>Hace que la cobertura marginal, la esperada y la recomendada prefieran bases cercanas. Pruebe de 5 a 10 con una flota ocupada.</translation>
    </message>
    <message>
      <source>By default measured: in a static run, or from the present state.</source>
      <translation>Por defecto se mide: en una ejecución estática o a partir del estado actual.</translation>
    </message>
    <message>
      <source>Recommended was not tuned: it looks ahead with the BUSY_SHARE and HALVING_MINUTES that were given.</source>
      <translation>La recomendada no se ajustó: mira hacia delante con los BUSY_SHARE y HALVING_MINUTES indicados.</translation>
    </message>
    <message>
      <source>Recommended uses your BUSY_SHARE and HALVING_MINUTES only if you give both.</source>
      <translation>La recomendada usa sus BUSY_SHARE y HALVING_MINUTES solo si indica ambos.</translation>
    </message>
    <message>
      <source>Tuning the recommended policy on calls of its own</source>
      <translation>Ajustando la política recomendada con avisos propios</translation>
    </message>
    <message>
      <source>Recommended chose to relocate by the cover ahead, with BUSY_SHARE={busy} and HALVING_MINUTES={halving}. On calls of its own, that changed the late calls by {change} points ({low} to {high}) from static's {late}%.</source>
      <translation>La recomendada eligió reubicar según la cobertura prevista, con BUSY_SHARE={busy} y HALVING_MINUTES={halving}. Con llamadas propias, eso cambió las llamadas tardías en {change} puntos ({low} a {high}) respecto al {late}% de la estática.</translation>
    </message>
    <message>
      <source>Recommended stays static, as nothing was clearly better. On calls of its own, the best rule changed the late calls by {change} points ({low} to {high}) from static's {late}%.</source>
      <translation>La recomendada sigue siendo estática, pues nada fue claramente mejor. Con avisos propios, la mejor regla cambió los avisos tardíos en {change} puntos (de {low} a {high}) respecto al {late} % de la estática.</translation>
    </message>
    <message>
      <source>ROUTINE_PRIORITY changes nothing while ROUTINE_FACTOR is 1. Set that too.</source>
      <translation>ROUTINE_PRIORITY no cambia nada mientras ROUTINE_FACTOR sea 1. Indíquelo también.</translation>
    </message>
    <message>
      <source>'{value}' is not a percentage. Correct it.</source>
      <translation>'{value}' no es un porcentaje. Corríjalo.</translation>
    </message>
    <message>
      <source>the factor must be from 0.05 to 5 times the usual speed. Write 0.8 for a fifth slower.</source>
      <translation>el factor debe estar entre 0,05 y 5 veces la velocidad habitual. Escriba 0,8 para una quinta parte más lento.</translation>
    </message>
    <message>
      <source>Relocation scenarios</source>
      <translation>Escenarios de reubicación</translation>
    </message>
    <message>
      <source>Turns the overlaps between bases into ranked rules: when these bases are all vacant, staff this one.</source>
      <translation>Convierte los solapes entre bases en reglas ordenadas: cuando todas estas bases estén vacantes, ocupe esta.</translation>
    </message>
    <message>
      <source>A base's substitutes are those that overlap enough of its isochrone. A major base is at risk when its substitutes are all vacant; any other, when it is vacant too. The target is the most populous of the vacant bases, and only the first rule that holds counts.</source>
      <translation>Las sustitutas de una base son las que se solapan lo suficiente con su isócrona. Una base principal está en riesgo cuando todas sus sustitutas están vacantes; cualquier otra, cuando además lo está ella misma. La base de destino es la más poblada de las vacantes, y solo cuenta la primera regla que se cumple.</translation>
    </message>
    <message>
      <source>With hospitals, a second table says from which of them a freed vehicle is near enough to go. Both tables are plain, and meant to be edited with what your dispatchers know.</source>
      <translation>Con hospitales, una segunda tabla indica desde cuáles un vehículo liberado está lo bastante cerca para acudir. Ambas tablas son sencillas y están pensadas para editarse con lo que saben sus operadores de despacho.</translation>
    </message>
    <message>
      <source>Not needed for the bases from the substitution analysis.</source>
      <translation>No es necesario para las bases del análisis de sustitución.</translation>
    </message>
    <message>
      <source>Overlapping pairs</source>
      <translation>Pares con solape</translation>
    </message>
    <message>
      <source>With base_id, other_id and area_pct or pop_pct.</source>
      <translation>Con base_id, other_id y area_pct o pop_pct.</translation>
    </message>
    <message>
      <source>With the population of each base's isochrone.</source>
      <translation>Con la población de la isócrona de cada base.</translation>
    </message>
    <message>
      <source>Measure overlap by</source>
      <translation>Medir el solape por</translation>
    </message>
    <message>
      <source>The published study had only area.</source>
      <translation>El estudio publicado solo disponía del área.</translation>
    </message>
    <message>
      <source>Population where known</source>
      <translation>Población, si se conoce</translation>
    </message>
    <message>
      <source>Rank the rules</source>
      <translation>Ordenar las reglas</translation>
    </message>
    <message>
      <source>By the cover lost, every base and overlapping pair gets a rule, whatever the threshold.</source>
      <translation>Por cobertura perdida, cada base y cada par que se solapa recibe una regla, sea cual sea el umbral.</translation>
    </message>
    <message>
      <source>As published</source>
      <translation>Como se publicó</translation>
    </message>
    <message>
      <source>By the cover lost</source>
      <translation>Por cobertura perdida</translation>
    </message>
    <message>
      <source>Driving minutes</source>
      <translation>Minutos de conducción</translation>
    </message>
    <message>
      <source>Those of the isochrones. With the demand, for the cover lost.</source>
      <translation>Los de las isócronas. Con la demanda, para la cobertura perdida.</translation>
    </message>
    <message>
      <source>Least population of a major base</source>
      <translation>Población mínima de una base principal</translation>
    </message>
    <message>
      <source>By default the mean of all bases.</source>
      <translation>Por defecto, la media de todas las bases.</translation>
    </message>
    <message>
      <source>Longest drive from a hospital to a target (minutes)</source>
      <translation>Trayecto máximo de un hospital a una base de destino (minutos)</translation>
    </message>
    <message>
      <source>By default the mean of those drives, rounded up.</source>
      <translation>Por defecto, la media de esos trayectos, redondeada hacia arriba.</translation>
    </message>
    <message>
      <source>Number of scenarios</source>
      <translation>Número de escenarios</translation>
    </message>
    <message>
      <source>A threshold that gives telling scenarios (%)</source>
      <translation>Un umbral que da escenarios informativos (%)</translation>
    </message>
    <message>
      <source>Longest drive allowed (minutes)</source>
      <translation>Trayecto máximo permitido (minutos)</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' is empty. Run substitution with a population, or choose area_km2.</source>
      <translation>El campo '{field}' de '{layer}' está vacío. Ejecute substitution con una población o elija area_km2.</translation>
    </message>
    <message>
      <source>The cover lost needs DEMAND and MINUTES, or bases from a substitution analysis with people.</source>
      <translation>La cobertura perdida necesita DEMAND y MINUTES, o bases de un análisis de sustitución con población.</translation>
    </message>
    <message>
      <source>{rank}. With {vacant} vacant, staff {target}.</source>
      <translation>{rank}. Si no hay vehículos en {vacant}, ocupe {target}.</translation>
    </message>
    <message>
      <source>Set RANKING to the cover lost, which needs no threshold.</source>
      <translation>Ponga RANKING en cobertura perdida, que no necesita umbral.</translation>
    </message>
    <message>
      <source>Set THRESHOLD to {percent}, or RANKING to the cover lost.</source>
      <translation>Ponga THRESHOLD en {percent}, o RANKING en cobertura perdida.</translation>
    </message>
    <message>
      <source>There is no scenario, as the largest overlap is {percent}%.</source>
      <translation>No hay ningún escenario, pues el mayor solape es del {percent} %.</translation>
    </message>
    <message>
      <source>Rules that say nothing, as they only staff the one base that is vacant: {names}.</source>
      <translation>Reglas que no dicen nada, pues solo cubren la única base vacante: {names}.</translation>
    </message>
    <message>
      <source>No hospitals were given, so the table of hospitals is empty.</source>
      <translation>No se indicaron hospitales, por lo que la tabla de hospitales está vacía.</translation>
    </message>
    <message>
      <source>A hospital qualifies when the target is within {minutes} minutes.</source>
      <translation>Un hospital es apto cuando la base de destino está a {minutes} minutos o menos.</translation>
    </message>
    <message>
      <source>No hospital is near enough to {target}, of scenario {rank}. Raise MAX_MOVE to use it.</source>
      <translation>Ningún hospital está lo bastante cerca de {target}, del escenario {rank}. Aumente MAX_MOVE para usarlo.</translation>
    </message>
    <message>
      <source>DEMAND is not used without MINUTES. Set that to the minutes of the isochrones.</source>
      <translation>DEMAND no se usa sin MINUTES. Indique ahí los minutos de las isócronas.</translation>
    </message>
    <message>
      <source>The cover lost counts only the people that a vacant base alone reaches. Set DEMAND and MINUTES for all of it.</source>
      <translation>La cobertura perdida solo cuenta a quienes alcanza únicamente una base vacante. Indique DEMAND y MINUTES para contarla toda.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no field 'area_pct'. Use the pairs from 'substitution'.</source>
      <translation>La capa '{layer}' no tiene el campo 'area_pct'. Use los pares de 'substitution'.</translation>
    </message>
    <message>
      <source>the value is not a percentage. Enter 0 to 100.</source>
      <translation>el valor no es un porcentaje. Introduzca un valor de 0 a 100.</translation>
    </message>
    <message>
      <source>Overlaps taken from '{field}': {count}.</source>
      <translation>Solapes tomados de '{field}': {count}.</translation>
    </message>
    <message>
      <source>the value is NULL. Enter 0 to 100, or remove the row.</source>
      <translation>el valor es NULL. Introduzca un valor de 0 a 100 o elimine la fila.</translation>
    </message>
    <message>
      <source>'{value}' is not a type in UNITS, which has: {types}. Correct {parameter}, or clear it.</source>
      <translation>'{value}' no es un tipo de UNITS, que tiene: {types}. Corrija {parameter}, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The bases in '{layer}' have {count} vehicles, where 1 to {most} are possible. Check VEHICLES_FIELD.</source>
      <translation>Las bases de '{layer}' tienen {count} vehículos, pero se admiten de 1 a {most}. Revise VEHICLES_FIELD.</translation>
    </message>
    <message>
      <source>there is no room for the base's own vehicles. Raise it.</source>
      <translation>no hay sitio para los vehículos de la propia base. Aumente el valor.</translation>
    </message>
    <message>
      <source>Vehicles: {count}, at {bases} bases.</source>
      <translation>Vehículos: {count}, en {bases} bases.</translation>
    </message>
    <message>
      <source>Simulate the fleet</source>
      <translation>Simular la flota</translation>
    </message>
    <message>
      <source>Plays a call log against your bases, and compares rules for where a freed vehicle should go.</source>
      <translation>Reproduce un registro de avisos con sus bases y compara reglas sobre adónde debe ir un vehículo liberado.</translation>
    </message>
    <message>
      <source>A call takes the nearest idle vehicle. It drives there, stays, takes the patient to the nearest hospital, and is idle again on reaching a base. A call that finds none is unserved, or waits if you turn on the queue. An unserved call counts as late.</source>
      <translation>Cada aviso recibe el vehículo libre más cercano. Este acude, permanece en el lugar, traslada al paciente al hospital más cercano y vuelve a estar libre al llegar a una base. Un aviso que no encuentra ninguno queda sin atender, o espera si activa la cola. Un aviso sin atender cuenta como tardío.</translation>
    </message>
    <message>
      <source>Those are the rules of the Valencia study. For a real service, also send vehicles on their way back. Shifts, types of unit, speeds by hour and replaying your own log are under Advanced.</source>
      <translation>Esas son las reglas del estudio de Valencia. Para un servicio real, envíe también los vehículos que regresan. Los turnos, los tipos de unidad, las velocidades por hora y la reproducción de su propio registro están en Avanzado.</translation>
    </message>
    <message>
      <source>Every policy meets the same calls. One day proves little: make twenty or more replications with 'Generate calls', and the report will say which differences are more than chance.</source>
      <translation>Todas las políticas reciben los mismos avisos. Un solo día demuestra poco: cree veinte réplicas o más con 'Generar avisos' y el informe indicará qué diferencias no se explican por el azar.</translation>
    </message>
    <message>
      <source>Summary by policy</source>
      <translation>Resumen por política</translation>
    </message>
    <message>
      <source>Use of each vehicle</source>
      <translation>Uso de cada vehículo</translation>
    </message>
    <message>
      <source>Simulated calls</source>
      <translation>Avisos simulados</translation>
    </message>
    <message>
      <source>Vehicle moves</source>
      <translation>Movimientos de vehículos</translation>
    </message>
    <message>
      <source>Results by replication</source>
      <translation>Resultados por réplica</translation>
    </message>
    <message>
      <source>Recorded and simulated calls</source>
      <translation>Avisos registrados y simulados</translation>
    </message>
    <message>
      <source>In a replay, the share in time by the log (0 to 1)</source>
      <translation>En una reproducción, la proporción a tiempo según el registro (0 a 1)</translation>
    </message>
    <message>
      <source>The share of the same calls in time as simulated (0 to 1)</source>
      <translation>La proporción de los mismos avisos a tiempo en la simulación (0 a 1)</translation>
    </message>
    <message>
      <source>Correlation of recorded and simulated calls, by unit or base</source>
      <translation>Correlación entre avisos registrados y simulados, por unidad o base</translation>
    </message>
    <message>
      <source>Share of calls at which the same unit or base came first (0 to 1)</source>
      <translation>Proporción de avisos en que llegó primero la misma unidad o base (0 a 1)</translation>
    </message>
    <message>
      <source>What recommended chose</source>
      <translation>Lo que eligió la recomendada</translation>
    </message>
    <message>
      <source>The calls of '{layer}' and the bases make over {most} pairs. Simulate a shorter period, or fewer replications.</source>
      <translation>Los avisos de '{layer}' y las bases forman más de {most} pares. Simule un periodo más corto o menos réplicas.</translation>
    </message>
    <message>
      <source>Calls with no route there or back, which count as unserved: {points}.</source>
      <translation>Avisos sin ruta de ida o de vuelta, que cuentan como sin atender: {points}.</translation>
    </message>
    <message>
      <source>The calibration already has factors for the time of day, so SPEED_PROFILE counts it twice.</source>
      <translation>La calibración ya tiene factores para la hora del día, así que SPEED_PROFILE la cuenta dos veces.</translation>
    </message>
    <message>
      <source>By the calibration's passed_over, a free station is passed over for the next at {share} of the calls.</source>
      <translation>Según passed_over de la calibración, una estación libre se salta en favor de la siguiente en el {share} de las llamadas.</translation>
    </message>
    <message>
      <source>The calibration's log has {theirs} calls a day, and this run {ours}. If that log left calls out, stations that were at those look passed over, and now count twice: calibrate on the whole log with a FILTER, or set the chance of passed_over to 0 in the table.</source>
      <translation>El registro de la calibración tiene {theirs} llamadas al día, y esta ejecución {ours}. Si aquel registro omitía llamadas, las estaciones que las atendían parecen saltadas, y ahora cuentan dos veces: calibre con el registro entero y un FILTER, o ponga a 0 el valor chance de passed_over en la tabla.</translation>
    </message>
    <message>
      <source>The calibration has factors by priority, but the calls have none, so every call is timed as the calibration's whole log was. Set PRIORITY_FIELD to use them.</source>
      <translation>La calibración tiene factores por prioridad, pero las llamadas no la tienen, así que todas se cronometran como el registro entero de la calibración. Indique PRIORITY_FIELD para usarlos.</translation>
    </message>
    <message>
      <source>The calibration's factors by priority: {factors}.</source>
      <translation>Factores de la calibración por prioridad: {factors}.</translation>
    </message>
    <message>
      <source>The calibration has factors for other priorities ({factors}) than field '{field}' holds, so every call is timed as the calibration's whole log was. Word the priorities alike to use them.</source>
      <translation>La calibración tiene factores para prioridades ({factors}) distintas de las del campo '{field}', así que cada aviso se cronometra como el conjunto del registro de la calibración. Escriba igual las prioridades para usarlos.</translation>
    </message>
    <message>
      <source>There is no field of time on scene, so it is drawn between {low} and {high} minutes.</source>
      <translation>No hay campo de tiempo en el lugar, así que se sortea entre {low} y {high} minutos.</translation>
    </message>
    <message>
      <source>TARGETS has minutes only for the priorities 1 to {count}. Add one, or renumber them.</source>
      <translation>TARGETS solo tiene minutos para las prioridades de 1 a {count}. Añada un valor o renumérelas.</translation>
    </message>
    <message>
      <source>Simulating: {policy}</source>
      <translation>Simulando: {policy}</translation>
    </message>
    <message>
      <source>Calls of the warm-up, simulated but left out of the results: {count}.</source>
      <translation>Avisos del calentamiento, simulados pero excluidos de los resultados: {count}.</translation>
    </message>
    <message>
      <source>The calls need {share} of the fleet's time, so the queue only grows and a longer run would give worse figures. Add vehicles, or check the rate of calls and the times on scene.</source>
      <translation>Los avisos necesitan el {share} del tiempo de la flota, así que la cola no deja de crecer y una simulación más larga daría peores cifras. Añada vehículos, o revise la tasa de avisos y los tiempos en el lugar.</translation>
    </message>
    <message>
      <source>The vehicles are busy {share} of the time, which few services could bear. Check the rate of calls.</source>
      <translation>Los vehículos están ocupados el {share} del tiempo, lo que pocos servicios soportarían. Revise la tasa de avisos.</translation>
    </message>
    <message>
      <source>The run is too short for its load, and so too hopeful: it starts with every vehicle free, and takes about {settling} minutes to settle, of the {length} that count. Set WARM_UP to {warm_up}, with calls for that much longer.</source>
      <translation>La simulación es demasiado corta para su carga, y por tanto optimista: empieza con todos los vehículos libres y tarda unos {settling} minutos en estabilizarse, de los {length} que cuentan. Ponga WARM_UP en {warm_up}, con avisos para ese tiempo de más.</translation>
    </message>
    <message>
      <source>Write a number, or types such as '2 engine + 1 ladder'. The types in UNITS are: {types}.</source>
      <translation>Escriba un número, o tipos como '2 bomba + 1 escala'. Los tipos de UNITS son: {types}.</translation>
    </message>
    <message>
      <source>The units have no types, so write a number.</source>
      <translation>Las unidades no tienen tipos, así que escriba un número.</translation>
    </message>
    <message>
      <source>'{value}' is not the units that a call needs.</source>
      <translation>'{value}' no son las unidades que necesita un aviso.</translation>
    </message>
    <message>
      <source>{parameter} cannot be read.</source>
      <translation>No se puede leer {parameter}.</translation>
    </message>
    <message>
      <source>Calls that need more units than the whole fleet has, and get only those that exist, so that force_min is too hopeful: {points}. Correct the needs, or add the units.</source>
      <translation>Avisos que necesitan más unidades de las que tiene toda la flota y solo reciben las que existen, de modo que force_min es optimista: {points}. Corrija las necesidades o añada las unidades.</translation>
    </message>
    <message>
      <source>Up to {count} calls were unserved. They count as late, but mean_min leaves them out: compare policies on the late calls, or on common_min, the mean of the calls that all served.</source>
      <translation>Hasta {count} avisos quedaron sin atender. Cuentan como tardíos, pero mean_min los omite: compare las políticas por los avisos tardíos o por common_min, la media de los avisos que todas atendieron.</translation>
    </message>
    <message>
      <source>Field '{field}' is not used, as it is not all numbers. Choose it in {parameter} to use it.</source>
      <translation>El campo '{field}' no se usa, porque no es todo números. Elíjalo en {parameter} para usarlo.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' has times of day without dates, so all are taken to be of one day.</source>
      <translation>El campo '{field}' de '{layer}' tiene horas sin fecha, así que todas se toman como de un mismo día.</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' has dates without times, so each day's calls all come at midnight and far too many are late. Set TIME_FIELD, or choose a field with the time of day.</source>
      <translation>El campo '{field}' de '{layer}' tiene fechas sin hora, así que las llamadas de cada día llegan todas a medianoche y demasiadas se atienden tarde. Indique TIME_FIELD, o elija un campo con la hora.</translation>
    </message>
    <message>
      <source>{count} of the {days} days of '{layer}' have no call. Responses are hardly affected, but vehicles look less busy than they were, and calls made for tuning come too seldom. Use unbroken days for those.</source>
      <translation>{count} de los {days} días de '{layer}' no tienen ninguna llamada. Las respuestas apenas cambian, pero los vehículos parecen menos ocupados de lo que estuvieron, y las llamadas creadas para el ajuste son demasiado escasas. Para eso, use días seguidos.</translation>
    </message>
    <message>
      <source>'{value}' is neither yes nor no. Use 1 or 0, true or false, yes or no.</source>
      <translation>'{value}' no es ni sí ni no. Use 1 o 0, true o false, sí o no.</translation>
    </message>
    <message>
      <source>no call has a time on scene. Choose another field, or none.</source>
      <translation>ninguna llamada tiene tiempo en el lugar. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <source>Calls with no usable time on scene in '{field}', which is drawn from those of the others: {points}.</source>
      <translation>Llamadas sin un tiempo en el lugar utilizable en '{field}', que se sortea entre los de las demás: {points}.</translation>
    </message>
    <message>
      <source>Every call of '{layer}' falls within the warm-up. Lower WARM_UP.</source>
      <translation>Todos los avisos de '{layer}' caen dentro del calentamiento. Reduzca WARM_UP.</translation>
    </message>
    <message>
      <source>Replications left out, as they have no call after the warm-up: {names}.</source>
      <translation>Réplicas excluidas, por no tener ningún aviso tras el calentamiento: {names}.</translation>
    </message>
    <message>
      <source>the id '{id}' is a duplicate. If rows with one id are units of one call, set INCIDENT_FIELD to this field. Otherwise make the ids unique.</source>
      <translation>el id '{id}' está duplicado. Si las filas con un mismo id son unidades de una llamada, elija este campo en INCIDENT_FIELD. Si no, haga únicos los ids.</translation>
    </message>
    <message>
      <source>Not needed for generated calls.</source>
      <translation>No es necesario para los avisos generados.</translation>
    </message>
    <message>
      <source>Policies</source>
      <translation>Políticas</translation>
    </message>
    <message>
      <source>A real log, or the output of 'Generate calls'.</source>
      <translation>Un registro real o la salida de 'Generar avisos'.</translation>
    </message>
    <message>
      <source>Call id field</source>
      <translation>Campo de id del aviso</translation>
    </message>
    <message>
      <source>Call time field (minutes, or date and time)</source>
      <translation>Campo de hora del aviso (minutos, o fecha y hora)</translation>
    </message>
    <message>
      <source>Minutes on scene field</source>
      <translation>Campo de minutos en el lugar</translation>
    </message>
    <message>
      <source>Without it, they are drawn between 15 and 30.</source>
      <translation>Sin él, se toman al azar entre 15 y 30.</translation>
    </message>
    <message>
      <source>Keep the static one, which the others are compared with.</source>
      <translation>Mantenga la estática, con la que se comparan las demás.</translation>
    </message>
    <message>
      <source>Real services use the second or third. The first is the Valencia study's.</source>
      <translation>Los servicios reales usan la segunda o la tercera. La primera es la del estudio de Valencia.</translation>
    </message>
    <message>
      <source>Calls wait for a vehicle</source>
      <translation>Los avisos esperan un vehículo</translation>
    </message>
    <message>
      <source>By priority, then by age.</source>
      <translation>Por prioridad y después por antigüedad.</translation>
    </message>
    <message>
      <source>Handover at the hospital (minutes)</source>
      <translation>Transferencia en el hospital (minutos)</translation>
    </message>
    <message>
      <source>Before the vehicle is free.</source>
      <translation>Antes de que el vehículo quede libre.</translation>
    </message>
    <message>
      <source>Vary the handover</source>
      <translation>Variar el tiempo de transferencia</translation>
    </message>
    <message>
      <source>Exponentially, with that mean.</source>
      <translation>De forma exponencial, con esa media.</translation>
    </message>
    <message>
      <source>Share taken to hospital (0 to 1)</source>
      <translation>Proporción trasladada al hospital (0 a 1)</translation>
    </message>
    <message>
      <source>The others end on scene.</source>
      <translation>Los demás terminan en el lugar del aviso.</translation>
    </message>
    <message>
      <source>Field marking calls taken to hospital</source>
      <translation>Campo que marca los avisos con traslado al hospital</translation>
    </message>
    <message>
      <source>Instead of the share. Yes or no, or the time of transport.</source>
      <translation>En lugar de la proporción. Sí o no, o la hora del traslado.</translation>
    </message>
    <message>
      <source>Numbers, with 1 the most urgent, or words.</source>
      <translation>Números, con 1 como la más urgente, o palabras.</translation>
    </message>
    <message>
      <source>Field with the time of leaving the scene</source>
      <translation>Campo con la hora de salida del lugar</translation>
    </message>
    <message>
      <source>The minutes on scene field then holds the time of arrival.</source>
      <translation>El campo de minutos en el lugar contiene entonces la hora de llegada.</translation>
    </message>
    <message>
      <source>Unit of the minutes on scene field</source>
      <translation>Unidad del campo de minutos en el lugar</translation>
    </message>
    <message>
      <source>Target minutes for priority 1, 2, …</source>
      <translation>Minutos objetivo para la prioridad 1, 2, …</translation>
    </message>
    <message>
      <source>Such as 8, 8, 20. By default the standard.</source>
      <translation>Por ejemplo, 8, 8, 20. Por defecto, el tiempo objetivo.</translation>
    </message>
    <message>
      <source>Replication field</source>
      <translation>Campo de réplica</translation>
    </message>
    <message>
      <source>Field with a call's id in the matrix</source>
      <translation>Campo con el id del aviso en la matriz</translation>
    </message>
    <message>
      <source>By default demand_id if there is one, else the call id.</source>
      <translation>Por defecto, demand_id si existe; si no, el id del aviso.</translation>
    </message>
    <message>
      <source>For what the calls do not say: time on scene, transport and handover.</source>
      <translation>Para lo que los avisos no indican: tiempo en el lugar, traslado y transferencia.</translation>
    </message>
    <message>
      <source>With base_id, from_hour, to_hour, vehicles, and perhaps weekday and type. Other bases work always.</source>
      <translation>Con base_id, from_hour, to_hour, vehicles y, si hace falta, weekday y type. Las demás bases trabajan siempre.</translation>
    </message>
    <message>
      <source>Times the minutes to a hospital or a base, such as 1.25. A share of the speed, 0.8, means the same.</source>
      <translation>Multiplica los minutos hasta un hospital o una base, por ejemplo 1,25. Una fracción de la velocidad, 0,8, significa lo mismo.</translation>
    </message>
    <message>
      <source>Warm-up (minutes)</source>
      <translation>Calentamiento (minutos)</translation>
    </message>
    <message>
      <source>Calls this early are simulated, but not counted.</source>
      <translation>Los avisos de estos primeros minutos se simulan, pero no se cuentan.</translation>
    </message>
    <message>
      <source>Move idle vehicles</source>
      <translation>Mover vehículos libres</translation>
    </message>
    <message>
      <source>After each call, a policy may move one to fill the gap.</source>
      <translation>Tras cada aviso, una política puede mover uno para cubrir el hueco.</translation>
    </message>
    <message>
      <source>Most such moves for a crew</source>
      <translation>Máximo de esos movimientos por dotación</translation>
    </message>
    <message>
      <source>In any 12 hours.</source>
      <translation>En cualquier periodo de 12 horas.</translation>
    </message>
    <message>
      <source>Most minutes of such moves</source>
      <translation>Máximo de minutos de esos movimientos</translation>
    </message>
    <message>
      <source>Speeds by hour</source>
      <translation>Velocidades por hora</translation>
    </message>
    <message>
      <source>With hour and factor. 0.8 is a fifth slower.</source>
      <translation>Con hour y factor. 0,8 es una quinta parte más lento.</translation>
    </message>
    <message>
      <source>Slowing without sirens</source>
      <translation>Ralentización sin sirenas</translation>
    </message>
    <message>
      <source>First priority answered without sirens</source>
      <translation>Primera prioridad atendida sin sirenas</translation>
    </message>
    <message>
      <source>By default, every call is answered with them.</source>
      <translation>Por defecto, todos los avisos se atienden con ellas.</translation>
    </message>
    <message>
      <source>Hour of the week at minute 0</source>
      <translation>Hora de la semana en el minuto 0</translation>
    </message>
    <message>
      <source>From Monday's midnight. For shifts and speeds, where calls have no dates.</source>
      <translation>Desde las 0:00 del lunes. Para turnos y velocidades, si los avisos no tienen fecha.</translation>
    </message>
    <message>
      <source>Field with the units that a call needs</source>
      <translation>Campo con las unidades que necesita un aviso</translation>
    </message>
    <message>
      <source>Such as 3, or 2 engine + 1 ladder.</source>
      <translation>Por ejemplo 3, o 2 bomba + 1 escala.</translation>
    </message>
    <message>
      <source>Units needed by priority 1; 2; …</source>
      <translation>Unidades necesarias para la prioridad 1; 2; …</translation>
    </message>
    <message>
      <source>Such as 2 engine + 1 ladder; 1 engine.</source>
      <translation>Por ejemplo 2 bomba + 1 escala; 1 bomba.</translation>
    </message>
    <message>
      <source>With unit, station and perhaps type. It takes the place of the bases' numbers of vehicles.</source>
      <translation>Con unit, station y, si hace falta, type. Sustituye al número de vehículos de las bases.</translation>
    </message>
    <message>
      <source>To replay a real log: each row is then a unit that its call needs, and is set beside the record.</source>
      <translation>Para reproducir un registro real: cada fila es entonces una unidad que su aviso necesita, y se compara con lo registrado.</translation>
    </message>
    <message>
      <source>Field with the unit that was sent</source>
      <translation>Campo con la unidad enviada</translation>
    </message>
    <message>
      <source>No call of '{layer}' has a recorded response above 0. Check the fields.</source>
      <translation>Ningún aviso de '{layer}' tiene una respuesta registrada mayor que 0. Revise los campos.</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(en blanco)</translation>
    </message>
    <message>
      <source>Units of the log that belong to no base, whose {count} trips the simulated fleet must also make: {names}. List them in UNITS, or leave them out with FILTER.</source>
      <translation>Unidades del registro que no pertenecen a ninguna base, cuyas {count} salidas debe hacer también la flota simulada: {names}. Inclúyalas en UNITS, o exclúyalas con FILTER.</translation>
    </message>
    <message>
      <source>Bases that have vehicles here but made no trip in the log: {names}. If they had none in service, the replay is too hopeful: set their vehicles to 0.</source>
      <translation>Bases que aquí tienen vehículos pero no hicieron ninguna salida en el registro: {names}. Si no tenían ninguno en servicio, la reproducción es optimista: ponga sus vehículos a 0.</translation>
    </message>
    <message>
      <source>Bases from which the log sends more units than they have here: {names}. If those work at the same time, the replay is too gloomy: list them in UNITS, or set VEHICLES_FIELD.</source>
      <translation>Bases desde las que el registro envía más unidades de las que tienen aquí: {names}. Si trabajan a la vez, la reproducción es demasiado pesimista: inclúyalas en UNITS, o indique VEHICLES_FIELD.</translation>
    </message>
    <message>
      <source>That is within {points} points.</source>
      <translation>La diferencia no pasa de {points} puntos.</translation>
    </message>
    <message>
      <source>The replay is {points} points too hopeful.</source>
      <translation>La reproducción es {points} puntos demasiado optimista.</translation>
    </message>
    <message>
      <source>The replay is {points} points too gloomy.</source>
      <translation>La reproducción es {points} puntos demasiado pesimista.</translation>
    </message>
    <message>
      <source>Use it to compare options, and check the calibration's days and the units before you forecast with it.</source>
      <translation>Úsela para comparar opciones, y revise los días de la calibración y las unidades antes de hacer previsiones con ella.</translation>
    </message>
    <message>
      <source>From the bases that really went it would have {share}, so most of the miss is in the travel times. Give it a CALIBRATION from days like these, with the same timestamps, before you forecast with it.</source>
      <translation>Desde las bases que acudieron de verdad daría el {share}, así que casi toda la diferencia está en los tiempos de viaje. Dele una CALIBRATION de días como estos, con las mismas marcas de tiempo, antes de usarla para predecir.</translation>
    </message>
    <message>
      <source>From the bases that really went it would have {share}, so most of the miss is in which units are free. Check the vehicles, SHIFTS, times on scene, FILTER and the calibration's passed_over before you forecast with it.</source>
      <translation>Desde las bases que acudieron de verdad daría el {share}, así que casi toda la diferencia está en qué unidades están libres. Revise los vehículos, SHIFTS, los tiempos en el lugar, FILTER y passed_over de la calibración antes de usarla para predecir.</translation>
    </message>
    <message>
      <source>Of {count} calls with a recorded response, the log has {recorded} {within} and the replay {simulated}.</source>
      <translation>De {count} avisos con respuesta registrada, el registro tiene un {recorded} {within} y la reproducción un {simulated}.</translation>
    </message>
    <message>
      <source>within their targets</source>
      <translation>dentro de su tiempo objetivo</translation>
    </message>
    <message>
      <source>Both are of the driving alone, as the log's field is named.</source>
      <translation>Ambos son solo de la conducción, según el nombre del campo del registro.</translation>
    </message>
    <message>
      <source>The same unit came first at {share} of the calls.</source>
      <translation>La misma unidad llegó primero en el {share} de los avisos.</translation>
    </message>
    <message>
      <source>The same base's unit came first at {share} of the calls.</source>
      <translation>Una unidad de la misma base llegó primero en el {share} de los avisos.</translation>
    </message>
    <message>
      <source>Recorded and simulated workloads have a correlation of {value}.</source>
      <translation>Las cargas de trabajo registradas y simuladas tienen una correlación de {value}.</translation>
    </message>
    <message>
      <source>replications</source>
      <translation>réplicas</translation>
    </message>
    <message>
      <source>Unserved</source>
      <translation>Sin atender</translation>
    </message>
    <message>
      <source>Above the best (%)</source>
      <translation>Sobre la mejor (%)</translation>
    </message>
    <message>
      <source>Relocations</source>
      <translation>Reubicaciones</translation>
    </message>
    <message>
      <source>Their minutes</source>
      <translation>Sus minutos</translation>
    </message>
    <message>
      <source>Late includes unserved; the mean does not. Above the best is how much longer a response is than the quickest of any policy for that call. Covered is the demand in reach of a vehicle at a base, averaged over time.</source>
      <translation>Los tardíos incluyen los no atendidos; la media no. Sobre la mejor es cuánto más dura una respuesta que la más rápida de cualquier política para ese aviso. Cubierta es la demanda al alcance de un vehículo en una base, promediada en el tiempo.</translation>
    </message>
    <message>
      <source>Calls reached by each minute</source>
      <translation>Avisos alcanzados hasta cada minuto</translation>
    </message>
    <message>
      <source>Time that each vehicle is busy</source>
      <translation>Tiempo que cada vehículo está ocupado</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>Vehículo</translation>
    </message>
    <message>
      <source>The difference on the same calls, with its 95% confidence interval over the replications. Below 0 is better.</source>
      <translation>La diferencia en los mismos avisos, con su intervalo de confianza del 95% entre réplicas. Por debajo de 0 es mejor.</translation>
    </message>
    <message>
      <source>Late calls (points)</source>
      <translation>Avisos tardíos (puntos)</translation>
    </message>
    <message>
      <source>Mean (minutes)</source>
      <translation>Media (minutos)</translation>
    </message>
    <message>
      <source>Against the static policy</source>
      <translation>Frente a la política estática</translation>
    </message>
    <message>
      <source>Spare post</source>
      <translation>Puesto de reserva</translation>
    </message>
    <message>
      <source>Late calls under '{policy}'</source>
      <translation>Avisos tardíos con '{policy}'</translation>
    </message>
    <message>
      <source>Up to 10% late</source>
      <translation>Hasta un 10 % tardíos</translation>
    </message>
    <message>
      <source>10 to 50% late</source>
      <translation>Del 10 al 50 % tardíos</translation>
    </message>
    <message>
      <source>Mostly late</source>
      <translation>Mayoría tardíos</translation>
    </message>
    <message>
      <source>Calls reached (%)</source>
      <translation>Avisos alcanzados (%)</translation>
    </message>
    <message>
      <source>Recorded</source>
      <translation>Registrado</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simulado</translation>
    </message>
    <message>
      <source>Median minutes</source>
      <translation>Mediana en minutos</translation>
    </message>
    <message>
      <source>This is a check only if the calibration was fitted on other days than these.</source>
      <translation>Esto solo es una comprobación si la calibración se ajustó con otros días.</translation>
    </message>
    <message>
      <source>The replay beside the record</source>
      <translation>La reproducción junto al registro</translation>
    </message>
    <message>
      <source>Under the static policy a vehicle is busy {share} of the time.</source>
      <translation>Con la política estática, un vehículo está ocupado el {share} del tiempo.</translation>
    </message>
    <message>
      <source>No policy is chosen. Tick at least one in POLICIES.</source>
      <translation>No se ha elegido ninguna política. Marque al menos una en POLICIES.</translation>
    </message>
    <message>
      <source>Reading the calls, and routing to and from them</source>
      <translation>Leyendo los avisos y calculando sus rutas de ida y vuelta</translation>
    </message>
    <message>
      <source>There is no demand layer, so the places of the calls stand in for the population.</source>
      <translation>No hay capa de demanda, por lo que las ubicaciones de los avisos sustituyen a la población.</translation>
    </message>
    <message>
      <source>MOVE_IDLE changes nothing under the static policy. Choose another in POLICIES too.</source>
      <translation>MOVE_IDLE no cambia nada con la política estática. Elija además otra en POLICIES.</translation>
    </message>
    <message>
      <source>To a call</source>
      <translation>Hacia un aviso</translation>
    </message>
    <message>
      <source>To hospital</source>
      <translation>Hacia el hospital</translation>
    </message>
    <message>
      <source>Back to base</source>
      <translation>De vuelta a la base</translation>
    </message>
    <message>
      <source>Idle vehicle moved</source>
      <translation>Vehículo libre movido</translation>
    </message>
    <message>
      <source>better than static</source>
      <translation>mejor que la estática</translation>
    </message>
    <message>
      <source>worse than static</source>
      <translation>peor que la estática</translation>
    </message>
    <message>
      <source>within the noise</source>
      <translation>dentro del ruido</translation>
    </message>
    <message>
      <source>one replication cannot tell this from noise</source>
      <translation>una sola réplica no permite distinguirlo del ruido</translation>
    </message>
    <message>
      <source>{mean} ({low} to {high})</source>
      <translation>{mean} ({low} a {high})</translation>
    </message>
    <message>
      <source>{policy}: {late} of the calls are late and {unserved} unserved. The mean response is {mean} minutes.</source>
      <translation>{policy}: el {late} de los avisos son tardíos y {unserved} quedan sin atender. La respuesta media es de {mean} minutos.</translation>
    </message>
    <message>
      <source>Late calls against static, in points: {change}, {verdict}.</source>
      <translation>Avisos tardíos frente a la estática, en puntos: {change}, {verdict}.</translation>
    </message>
    <message>
      <source>With the policy '{policy}', {late} of the calls are late.</source>
      <translation>Con la política '{policy}', el {late} de los avisos son tardíos.</translation>
    </message>
    <message>
      <source>No policy had fewer late calls than '{policy}', with {late}.</source>
      <translation>Ninguna política tuvo menos avisos tardíos que '{policy}', con el {late}.</translation>
    </message>
    <message>
      <source>'{policy}' had the fewest late calls: {late}, against {static} for static.</source>
      <translation>'{policy}' fue la que tuvo menos avisos tardíos: el {late}, frente al {static} de la estática.</translation>
    </message>
    <message>
      <source>That is more than chance.</source>
      <translation>Es más de lo que explica el azar.</translation>
    </message>
    <message>
      <source>One replication cannot tell that from noise.</source>
      <translation>Una sola réplica no permite distinguirlo del ruido.</translation>
    </message>
    <message>
      <source>That is within the noise.</source>
      <translation>La diferencia está dentro del ruido.</translation>
    </message>
    <message>
      <source>Vehicles are sent only from their bases, which at high load is slower than a real service: see DISPATCH.</source>
      <translation>Los vehículos solo se envían desde sus bases, lo que con carga alta es más lento que un servicio real: véase DISPATCH.</translation>
    </message>
    <message>
      <source>Vehicles are also sent on becoming free and on their way back.</source>
      <translation>Los vehículos también se envían al quedar libres y de regreso.</translation>
    </message>
    <message>
      <source>Vehicles are also sent on becoming free and on their way back, and diverted to more urgent calls.</source>
      <translation>Los vehículos también se envían al quedar libres y de regreso, y se desvían a avisos más urgentes.</translation>
    </message>
    <message>
      <source>Which bases stand in for each other (substitution)</source>
      <translation>Qué bases se sustituyen entre sí (sustitución)</translation>
    </message>
    <message>
      <source>Measures how much of each base's isochrone every other base also reaches, by area and by population.</source>
      <translation>Mide qué parte de la isócrona de cada base alcanza también cada una de las demás, por área y por población.</translation>
    </message>
    <message>
      <source>If B overlaps 80% of A's isochrone, B can largely stand in while A's vehicle is out. It need not work the other way round. The people that only one base reaches are those at risk when it is empty.</source>
      <translation>Si B se solapa con el 80% de la isócrona de A, B puede sustituirla en gran medida mientras el vehículo de A está fuera. No tiene por qué ocurrir a la inversa. Las personas a las que solo llega una base son las que quedan en riesgo cuando está vacía.</translation>
    </message>
    <message>
      <source>Population comes from points, from census polygons shared out by area, or from a raster. With only a total for each isochrone, as ORS Tools gives, the overlaps are by area alone.</source>
      <translation>La población procede de puntos, de polígonos censales repartidos por área o de un ráster. Si solo hay un total por isócrona, como el que da ORS Tools, los solapes se miden solo por área.</translation>
    </message>
    <message>
      <source>Give the pairs and the bases to 'Relocation scenarios' to turn them into rules.</source>
      <translation>Pase los pares y las bases a 'Escenarios de reubicación' para convertirlos en reglas.</translation>
    </message>
    <message>
      <source>Population layer</source>
      <translation>Capa de población</translation>
    </message>
    <message>
      <source>Points or polygons.</source>
      <translation>Puntos o polígonos.</translation>
    </message>
    <message>
      <source>Field with each isochrone's total population</source>
      <translation>Campo con la población total de cada isócrona</translation>
    </message>
    <message>
      <source>Used when there is no population layer or raster. TOTAL_POP is found by itself.</source>
      <translation>Se usa cuando no hay capa ni ráster de población. TOTAL_POP se detecta automáticamente.</translation>
    </message>
    <message>
      <source>Zones by number of bases</source>
      <translation>Zonas por número de bases</translation>
    </message>
    <message>
      <source>People inside any isochrone</source>
      <translation>Personas dentro de alguna isócrona</translation>
    </message>
    <message>
      <source>Overlaying the isochrones</source>
      <translation>Superponiendo las isócronas</translation>
    </message>
    <message>
      <source>Population is the total in '{field}'. That does not say where people live, so overlap by population, exclusive population and the union's population are NULL.</source>
      <translation>La población es el total de '{field}'. Eso no indica dónde vive la gente, por lo que el solape por población, la población exclusiva y la población de la unión son NULL.</translation>
    </message>
    <message>
      <source>The bases reach {total} people {within}, and {share} of them have a second base in reach.</source>
      <translation>Las bases llegan a {total} personas {within}, y el {share} de ellas tiene una segunda base al alcance.</translation>
    </message>
    <message>
      <source>The bases reach {total} km² {within}, and {share} of that has a second base in reach.</source>
      <translation>Las bases llegan a {total} km² {within}, y el {share} de ellos tiene una segunda base al alcance.</translation>
    </message>
    <message>
      <source>in their isochrones</source>
      <translation>en sus isócronas</translation>
    </message>
    <message>
      <source>Counting the people</source>
      <translation>Contando la población</translation>
    </message>
    <message>
      <source>Nobody lives inside any isochrone. Check the CRS of both layers, and the weight field.</source>
      <translation>No vive nadie dentro de ninguna isócrona. Revise el SRC de ambas capas y el campo de peso.</translation>
    </message>
    <message>
      <source>There is no weight field, so each feature of '{layer}' counts 1.</source>
      <translation>No hay campo de peso, por lo que cada objeto de '{layer}' cuenta como 1.</translation>
    </message>
    <message>
      <source>Isochrones that reach beyond the raster '{layer}', where nobody is counted: {features}.</source>
      <translation>Isócronas que se extienden fuera del ráster '{layer}', donde no se cuenta a nadie: {features}.</translation>
    </message>
    <message>
      <source>bases</source>
      <translation>bases</translation>
    </message>
    <message>
      <source>km² reached</source>
      <translation>km² alcanzados</translation>
    </message>
    <message>
      <source>people reached</source>
      <translation>personas alcanzadas</translation>
    </message>
    <message>
      <source>depend on one base</source>
      <translation>dependen de una sola base</translation>
    </message>
    <message>
      <source>Overlap by population (%)</source>
      <translation>Solape por población (%)</translation>
    </message>
    <message>
      <source>Overlap by area (%)</source>
      <translation>Solape por superficie (%)</translation>
    </message>
    <message>
      <source>Rows and columns are the bases in the order of the table below. Darker is more: under 25, 50, 75, 100.</source>
      <translation>Las filas y columnas son las bases, en el orden de la tabla siguiente. Cuanto más oscuro, mayor: menos de 25, 50, 75, 100.</translation>
    </message>
    <message>
      <source>How much of the row's isochrone the column's base also reaches. Colours change at 25, 50 and 75.</source>
      <translation>Qué parte de la isócrona de la fila alcanza también la base de la columna. Los colores cambian en 25, 50 y 75.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>Best stand-in</source>
      <translation>Mejor sustituta</translation>
    </message>
    <message>
      <source>People reached</source>
      <translation>Personas alcanzadas</translation>
    </message>
    <message>
      <source>By this base only</source>
      <translation>Solo por esta base</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>km²</translation>
    </message>
    <message>
      <source>Routing among a sample of the demand</source>
      <translation>Calculando rutas entre una muestra de la demanda</translation>
    </message>
    <message>
      <source>The orange line is the limit, and the grey bar holds all longer times. n is the number of records.</source>
      <translation>La línea naranja es el límite, y la barra gris reúne todos los tiempos mayores. n es el número de registros.</translation>
    </message>
    <message>
      <source>{length} km</source>
      <translation>{length} km</translation>
    </message>
    <message>
      <source>{length} m</source>
      <translation>{length} m</translation>
    </message>
    <message>
      <source>Cautions that follow: {count}.</source>
      <translation>Advertencias que siguen: {count}.</translation>
    </message>
    <message>
      <source>Read with care</source>
      <translation>Interprete con cautela</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Entradas y ajustes</translation>
    </message>
    <message>
      <source>Appendix: the features in the cautions</source>
      <translation>Anexo: los objetos de las advertencias</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>The minutes themselves are not proved. They rest on this:</source>
      <translation>Los minutos en sí no están demostrados. Se basan en esto:</translation>
    </message>
    <message>
      <source>only {count}</source>
      <translation>solo {count}</translation>
    </message>
    <message>
      <source>1 station reaches</source>
      <translation>1 estación alcanza</translation>
    </message>
    <message>
      <source>{count} stations reach</source>
      <translation>{count} estaciones alcanzan</translation>
    </message>
    <message>
      <source>station</source>
      <translation>estación</translation>
    </message>
    <message>
      <source>stations</source>
      <translation>estaciones</translation>
    </message>
    <message>
      <source>{stations} {share} of the demand within {minutes} minutes.</source>
      <translation>{stations} el {share} de la demanda en {minutes} minutos o menos.</translation>
    </message>
    <message>
      <source>{stations} {share} of the demand.</source>
      <translation>{stations} el {share} de la demanda.</translation>
    </message>
    <message>
      <source>{share} has at least {times} in reach.</source>
      <translation>El {share} tiene al menos {times} al alcance.</translation>
    </message>
    <message>
      <source>The mean response is {mean} minutes and the worst {worst}.</source>
      <translation>La respuesta media es de {mean} minutos y la peor, de {worst}.</translation>
    </message>
    <message>
      <source>Where a station serves, the mean response is {mean} minutes and the worst {worst}.</source>
      <translation>Donde atiende alguna estación, la respuesta media es de {mean} minutos y la peor, de {worst}.</translation>
    </message>
    <message>
      <source>number or cost of stations</source>
      <translation>número o coste de las estaciones</translation>
    </message>
    <message>
      <source>demand covered</source>
      <translation>demanda cubierta</translation>
    </message>
    <message>
      <source>total of weighted minutes</source>
      <translation>total de minutos ponderados</translation>
    </message>
    <message>
      <source>total of minutes</source>
      <translation>total de minutos</translation>
    </message>
    <message>
      <source>worst response</source>
      <translation>peor respuesta</translation>
    </message>
    <message>
      <source>This plan comes from a rule of thumb, and a better one may exist. The exact method will tell.</source>
      <translation>Este plan procede de una regla aproximada y puede haber otro mejor. El método exacto permite saberlo.</translation>
    </message>
    <message>
      <source>These stations were measured as given. No other plan was looked for.</source>
      <translation>Estas estaciones se evaluaron tal como se indicaron. No se buscó ningún otro plan.</translation>
    </message>
    <message>
      <source>Proved optimal: no plan from these sites, under these rules, does better on {quantity} ({objective}).</source>
      <translation>Óptimo demostrado: con estos emplazamientos y estas reglas, ningún plan es mejor en cuanto a {quantity} ({objective}).</translation>
    </message>
    <message>
      <source>Not proved best: the problem is too large for an exact search. This plan's {quantity} is {objective}, and no plan can do better than {bound}: a gap of {gap}. A proof needs fewer demand points or sites.</source>
      <translation>No está demostrado que sea el mejor: el problema es demasiado grande para una búsqueda exacta. En este plan, {quantity} es {objective}, y ningún plan puede mejorar {bound}: una brecha del {gap}. Para demostrarlo hacen falta menos puntos de demanda o menos sitios.</translation>
    </message>
    <message>
      <source>Not proved best: the search stopped early. This plan's {quantity} is {objective}, and no plan can do better than {bound}: a gap of {gap}.</source>
      <translation>Óptimo no demostrado: la búsqueda se detuvo antes de terminar. En cuanto a {quantity}, este plan obtiene {objective} y ninguno puede lograr un valor mejor que {bound}: una brecha del {gap}.</translation>
    </message>
    <message>
      <source>To close it, raise TIME_LIMIT and keep MAX_GAP at 0.</source>
      <translation>Para cerrarla, aumente TIME_LIMIT y mantenga MAX_GAP en 0.</translation>
    </message>
    <message>
      <source>Candidate sites along roads</source>
      <translation>Emplazamientos candidatos junto a las vías</translation>
    </message>
    <message>
      <source>Makes evenly spaced sites along the roads, named by their streets, for any model to choose from.</source>
      <translation>Crea emplazamientos a distancias regulares junto a las vías, con el nombre de su calle, para que cualquier modelo elija entre ellos.</translation>
    </message>
    <message>
      <source>Quick roads and long streets are preferred. Motorways, ramps, bridges, tunnels, service roads and roads that are cut off get none. A site marks a place to look for land, and is not a plot.</source>
      <translation>Se prefieren las vías rápidas y las calles largas. No los reciben las autopistas, los enlaces, los puentes, los túneles, las vías de servicio ni las vías aisladas. Un emplazamiento indica dónde buscar suelo, y no es una parcela.</translation>
    </message>
    <message>
      <source>No two sites are nearer than this.</source>
      <translation>No hay dos emplazamientos a menos de esta distancia.</translation>
    </message>
    <message>
      <source>Sites are on roads in or beside these polygons.</source>
      <translation>Los emplazamientos quedan en vías dentro de estos polígonos o junto a ellos.</translation>
    </message>
    <message>
      <source>Distance between sites (m)</source>
      <translation>Distancia entre emplazamientos (m)</translation>
    </message>
    <message>
      <source>With it, roads far from all demand get no sites.</source>
      <translation>Con ella, las vías alejadas de toda demanda no reciben emplazamientos.</translation>
    </message>
    <message>
      <source>Points that weigh nothing are not demand.</source>
      <translation>Los puntos sin peso no son demanda.</translation>
    </message>
    <message>
      <source>Allowed land</source>
      <translation>Suelo permitido</translation>
    </message>
    <message>
      <source>Street name field</source>
      <translation>Campo con el nombre de la calle</translation>
    </message>
    <message>
      <source>By default a field named like name.</source>
      <translation>Por omisión, un campo llamado nombre o similar.</translation>
    </message>
    <message>
      <source>Farthest a site may be from demand (m)</source>
      <translation>Distancia máxima de un emplazamiento a la demanda (m)</translation>
    </message>
    <message>
      <source>Raise it where the demand is a few large zones.</source>
      <translation>Auméntela si la demanda son unas pocas zonas grandes.</translation>
    </message>
    <message>
      <source>Number of sites</source>
      <translation>Número de emplazamientos</translation>
    </message>
    <message>
      <source>Candidate sites made: {count}.</source>
      <translation>Emplazamientos candidatos creados: {count}.</translation>
    </message>
    <message>
      <source>Placing the sites</source>
      <translation>Colocando los emplazamientos</translation>
    </message>
    <message>
      <source>No field of '{layer}' seems to name its streets. Set NAME_FIELD if one does.</source>
      <translation>Ningún campo de '{layer}' parece dar nombre a sus calles. Indique NAME_FIELD si alguno lo hace.</translation>
    </message>
    <message>
      <source>'{layer}' has no OpenStreetMap classes, so its motorways get sites too. Remove any that they get.</source>
      <translation>'{layer}' no tiene clases de OpenStreetMap, así que sus autopistas también reciben emplazamientos. Elimine los que reciban.</translation>
    </message>
    <message>
      <source>'{layer}' has only motorways, bridges and other roads that no station could stand on. Add streets.</source>
      <translation>'{layer}' solo tiene autopistas, puentes y otras vías en las que no cabe una estación. Añada calles.</translation>
    </message>
    <message>
      <source>No suitable road is within {metres} m of '{layer}'. Check the layers' CRS, or raise DEMAND_DISTANCE.</source>
      <translation>No hay ninguna vía adecuada a menos de {metres} m de '{layer}'. Compruebe el SRC de las capas o aumente DEMAND_DISTANCE.</translation>
    </message>
    <message>
      <source>No suitable road is in or beside '{layer}'. Check the layers' CRS, or lower SPACING.</source>
      <translation>No hay ninguna vía adecuada dentro de '{layer}' ni a su lado. Compruebe el SRC de las capas o reduzca SPACING.</translation>
    </message>
    <message>
      <source>{street} near {cross}</source>
      <translation>{street}, cerca de {cross}</translation>
    </message>
    <message>
      <source>Near {cross}</source>
      <translation>Cerca de {cross}</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Emplazamiento</translation>
    </message>
    <message>
      <source>Add, close or move stations</source>
      <translation>Añadir, cerrar o trasladar estaciones</translation>
    </message>
    <message>
      <source>changes</source>
      <translation>cambios</translation>
    </message>
    <message>
      <source>Finds the best stations to add, close or move, and sets the result against today.</source>
      <translation>Encuentra las mejores estaciones que añadir, cerrar o trasladar, y compara el resultado con la situación actual.</translation>
    </message>
    <message>
      <source>You get the order in which to make the changes, what each one brings, and for each new station the sites that are nearly as good. A station is moved only if that helps.</source>
      <translation>Obtiene el orden en que hacer los cambios, lo que aporta cada uno y, para cada estación nueva, los emplazamientos casi igual de buenos. Una estación solo se traslada si eso ayuda.</translation>
    </message>
    <message>
      <source>Most cover</source>
      <translation>Mayor cobertura</translation>
    </message>
    <message>
      <source>Least mean response</source>
      <translation>Menor respuesta media</translation>
    </message>
    <message>
      <source>Least worst response</source>
      <translation>Menor respuesta máxima</translation>
    </message>
    <message>
      <source>Exactly so many, at candidate sites.</source>
      <translation>Exactamente tantas, en emplazamientos candidatos.</translation>
    </message>
    <message>
      <source>Stations to close</source>
      <translation>Estaciones que cerrar</translation>
    </message>
    <message>
      <source>Exactly so many of today's.</source>
      <translation>Exactamente tantas de las actuales.</translation>
    </message>
    <message>
      <source>Most stations to move</source>
      <translation>Máximo de estaciones que trasladar</translation>
    </message>
    <message>
      <source>Besides those added and closed.</source>
      <translation>Además de las que se añaden y se cierran.</translation>
    </message>
    <message>
      <source>The chance of being in time needs a calibration.</source>
      <translation>La probabilidad de llegar a tiempo necesita una calibración.</translation>
    </message>
    <message>
      <source>Field marking stations that must stay</source>
      <translation>Campo que marca las estaciones que deben quedarse</translation>
    </message>
    <message>
      <source>A station with 1, true or yes here is neither closed nor moved.</source>
      <translation>Una estación con 1, verdadero o sí en este campo no se cierra ni se traslada.</translation>
    </message>
    <message>
      <source>Order of the changes</source>
      <translation>Orden de los cambios</translation>
    </message>
    <message>
      <source>Sites that are nearly as good</source>
      <translation>Emplazamientos casi igual de buenos</translation>
    </message>
    <message>
      <source>Share expected in time today, with a calibration (0 to 1)</source>
      <translation>Proporción prevista a tiempo hoy, con calibración (0 a 1)</translation>
    </message>
    <message>
      <source>Mean response today (minutes)</source>
      <translation>Respuesta media hoy (minutos)</translation>
    </message>
    <message>
      <source>Worst response today (minutes)</source>
      <translation>Peor respuesta hoy (minutos)</translation>
    </message>
    <message>
      <source>The chance of being in time needs the table from 'Calibrate travel'. Set {parameter}, or another goal.</source>
      <translation>La probabilidad de llegar a tiempo necesita la tabla de la calibración. Indique {parameter} o elija otro objetivo.</translation>
    </message>
    <message>
      <source>No change was asked for, so this measures today's stations. Set ADD, CLOSE or MOVE.</source>
      <translation>No se pidió ningún cambio, así que se miden las estaciones actuales. Indique ADD, CLOSE o MOVE.</translation>
    </message>
    <message>
      <source>The sites, their order and what others keep of their gain are by cover at typical times, while the headline is the share expected in time. To make that share the largest, set GOAL to the chance of being in time (3).</source>
      <translation>Los emplazamientos, su orden y lo que otros conservan de su ganancia se basan en la cobertura con tiempos típicos, mientras que el titular es la proporción esperada a tiempo. Para maximizar esa proporción, ponga GOAL en la probabilidad de llegar a tiempo (3).</translation>
    </message>
    <message>
      <source>in time today</source>
      <translation>a tiempo hoy</translation>
    </message>
    <message>
      <source>in time after</source>
      <translation>a tiempo después</translation>
    </message>
    <message>
      <source>Each step is the best of those left. The plan is chosen whole, so fewer changes may call for other sites.</source>
      <translation>Cada paso es el mejor de los que quedan. El plan se elige entero, así que menos cambios pueden pedir otros emplazamientos.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <source>Each could replace one new station, the rest of the plan unchanged, and keep {share} or more of what it brings to the goal.</source>
      <translation>Cada uno podría sustituir a una estación nueva, sin cambiar el resto del plan, y conservar el {share} o más de lo que aporta al objetivo.</translation>
    </message>
    <message>
      <source>No site comes that near to {names}.</source>
      <translation>Ningún emplazamiento se acerca tanto a {names}.</translation>
    </message>
    <message>
      <source>Instead of</source>
      <translation>En lugar de</translation>
    </message>
    <message>
      <source>km away</source>
      <translation>Distancia (km)</translation>
    </message>
    <message>
      <source>Keeps</source>
      <translation>Conserva</translation>
    </message>
    <message>
      <source>Nearly as good</source>
      <translation>Casi igual de bueno</translation>
    </message>
    <message>
      <source>Close {old}</source>
      <translation>Cerrar {old}</translation>
    </message>
    <message>
      <source>Move {old} to {new}</source>
      <translation>Trasladar {old} a {new}</translation>
    </message>
    <message>
      <source>No move does better than today.</source>
      <translation>Ningún traslado mejora la situación actual.</translation>
    </message>
    <message>
      <source>Nothing changes.</source>
      <translation>Nada cambia.</translation>
    </message>
    <message>
      <source>No move was found that does better than today.</source>
      <translation>No se encontró ningún traslado que mejore la situación actual.</translation>
    </message>
    <message>
      <source>Stations that open: {new}. Stations that close: {closed}.</source>
      <translation>Estaciones que abren: {new}. Estaciones que cierran: {closed}.</translation>
    </message>
    <message>
      <source>The mean response is {after} minutes, against {before} today.</source>
      <translation>La respuesta media es de {after} minutos, frente a {before} hoy.</translation>
    </message>
    <message>
      <source>The worst response is {after} minutes, against {before} today.</source>
      <translation>La peor respuesta es de {after} minutos, frente a {before} hoy.</translation>
    </message>
    <message>
      <source>Compare plans</source>
      <translation>Comparar planes</translation>
    </message>
    <message>
      <source>Sets several plans side by side, overall and by area, with who gains and who loses.</source>
      <translation>Pone varios planes uno junto a otro, en conjunto y por zonas, con quién gana y quién pierde.</translation>
    </message>
    <message>
      <source>Each is measured afresh on the same demand, travel and standard, and against today's stations or else the first plan. You are told if one was chosen on other assumptions.</source>
      <translation>Cada uno se mide de nuevo con la misma demanda, viajes y tiempo objetivo, frente a las estaciones actuales o, si no las hay, al primer plan. Se avisa si alguno se eligió con otros supuestos.</translation>
    </message>
    <message>
      <source>Needed only with a matrix. By default site_id, or else the feature id.</source>
      <translation>Solo hace falta con una matriz. Por defecto site_id o, si no, el id del objeto.</translation>
    </message>
    <message>
      <source>A layer of stations for each. Without any, the options kept in the study.</source>
      <translation>Una capa de estaciones por plan. Sin ninguna, las opciones guardadas en el estudio.</translation>
    </message>
    <message>
      <source>Name of the plans' id field</source>
      <translation>Nombre del campo de id de los planes</translation>
    </message>
    <message>
      <source>Plans compared</source>
      <translation>Planes comparados</translation>
    </message>
    <message>
      <source>Plans by area</source>
      <translation>Planes por zona</translation>
    </message>
    <message>
      <source>The plan with the largest share in time</source>
      <translation>El plan con mayor proporción a tiempo</translation>
    </message>
    <message>
      <source>'{plan}' against '{base}'.</source>
      <translation>'{plan}' frente a '{base}'.</translation>
    </message>
    <message>
      <source>'{plan}' reaches the most, with {count} stations against the {before} of '{base}'.</source>
      <translation>'{plan}' es el que más alcanza, con {count} estaciones frente a las {before} de '{base}'.</translation>
    </message>
    <message>
      <source>No plan does better than '{base}'. The nearest is '{plan}'.</source>
      <translation>Ningún plan mejora a '{base}'. El más cercano es '{plan}'.</translation>
    </message>
    <message>
      <source>With no more stations, '{plan}' reaches {share}.</source>
      <translation>Sin más estaciones, '{plan}' alcanza el {share}.</translation>
    </message>
    <message>
      <source>'{plan}' was chosen on other assumptions than it is measured on here: {differences}.</source>
      <translation>'{plan}' se eligió con supuestos distintos de aquellos con que se mide aquí: {differences}.</translation>
    </message>
    <message>
      <source>It is measured like the others, but may no longer be the best, nor what its name says.</source>
      <translation>Se mide como los demás, pero puede que ya no sea el mejor, ni lo que dice su nombre.</translation>
    </message>
    <message>
      <source>No station of '{plan}' has a route to any demand. Check its CRS and its place.</source>
      <translation>Ninguna estación de '{plan}' tiene ruta a ninguna demanda. Revise su SRC y su ubicación.</translation>
    </message>
    <message>
      <source>Demand that no station has a route to counts as late, and not in the minutes: {points}.</source>
      <translation>La demanda a la que ninguna estación tiene ruta cuenta como tardía, y no en los minutos: {points}.</translation>
    </message>
    <message>
      <source>Up 5 points or more</source>
      <translation>Sube 5 puntos o más</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Sube</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Baja</translation>
    </message>
    <message>
      <source>Down 5 points or more</source>
      <translation>Baja 5 puntos o más</translation>
    </message>
    <message>
      <source>There is nothing to compare. Choose two layers of stations in PLANS, or one and EXISTING.</source>
      <translation>No hay nada que comparar. Elija dos capas de estaciones en PLANS, o una y EXISTING.</translation>
    </message>
    <message>
      <source>Layer '{layer}' holds a plan's demand. Choose its stations instead.</source>
      <translation>La capa '{layer}' contiene la demanda de un plan. Elija sus estaciones.</translation>
    </message>
    <message>
      <source>The option '{option}' is left out, because a station of it has no place on the map ({features}). Draw its point in table '{table}', or remove the option.</source>
      <translation>Se omite la opción '{option}', porque una de sus estaciones no tiene lugar en el mapa ({features}). Dibuje su punto en la tabla '{table}', o quite la opción.</translation>
    </message>
    <message>
      <source>Plan '{plan}' of '{layer}' lists a station more than once. Check that two plans do not share its name.</source>
      <translation>El plan '{plan}' de '{layer}' incluye una estación más de una vez. Compruebe que no haya dos planes con ese nombre.</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <source>In no area</source>
      <translation>En ninguna zona</translation>
    </message>
    <message>
      <source>The share in time. The small print is the change from '{base}'.</source>
      <translation>La proporción a tiempo. En letra pequeña, el cambio respecto a '{base}'.</translation>
    </message>
    <message>
      <source>Set up a study</source>
      <translation>Preparar un estudio</translation>
    </message>
    <message>
      <source>Stores the demand, today's stations, the roads and the standard in one file that every algorithm takes.</source>
      <translation>Guarda la demanda, las estaciones actuales, la red viaria y el tiempo objetivo en un solo archivo que aceptan todos los algoritmos.</translation>
    </message>
    <message>
      <source>It holds copies, so it can be mailed to a colleague, and later changes to your layers do not reach it. A raster becomes a grid of points, an OpenStreetMap file becomes roads, and without candidate sites it makes some along the roads.</source>
      <translation>Contiene copias, así que se puede enviar a un colega, y no le afectan los cambios posteriores en sus capas. Un ráster se convierte en una malla de puntos, un archivo de OpenStreetMap en red viaria y, si no hay emplazamientos candidatos, se crean a lo largo de las vías.</translation>
    </message>
    <message>
      <source>To change a study, give it as the study here, set what differs, and choose a new file.</source>
      <translation>Para cambiar un estudio, indíquelo aquí como estudio, ponga lo que cambia y elija un archivo nuevo.</translation>
    </message>
    <message>
      <source>Or an OpenStreetMap file</source>
      <translation>O un archivo de OpenStreetMap</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>It heads every report.</source>
      <translation>Encabeza todos los informes.</translation>
    </message>
    <message>
      <source>Instead of a layer of roads.</source>
      <translation>En lugar de una capa de red viaria.</translation>
    </message>
    <message>
      <source>Without them, sites are made along the roads.</source>
      <translation>Sin ellos, se crean a lo largo de las vías.</translation>
    </message>
    <message>
      <source>Credit for the data</source>
      <translation>Atribución de los datos</translation>
    </message>
    <message>
      <source>Printed under every map.</source>
      <translation>Se imprime bajo cada mapa.</translation>
    </message>
    <message>
      <source>Cell size for a raster (m)</source>
      <translation>Tamaño de celda para un ráster (m)</translation>
    </message>
    <message>
      <source>By default 250, or more where that gives over 25,000 cells.</source>
      <translation>Por defecto 250, o más si así salen más de 25.000 celdas.</translation>
    </message>
    <message>
      <source>Only the raster's people inside it count.</source>
      <translation>Del ráster solo cuentan las personas que quedan dentro.</translation>
    </message>
    <message>
      <source>Distance between the sites made (m)</source>
      <translation>Distancia entre los emplazamientos creados (m)</translation>
    </message>
    <message>
      <source>By default 500, or more where the models could not hold so many.</source>
      <translation>Por defecto 500, o más si los modelos no admitieran tantos.</translation>
    </message>
    <message>
      <source>Study file</source>
      <translation>Archivo del estudio</translation>
    </message>
    <message>
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <source>Weight of all the demand</source>
      <translation>Peso de toda la demanda</translation>
    </message>
    <message>
      <source>Number of candidate sites</source>
      <translation>Número de emplazamientos candidatos</translation>
    </message>
    <message>
      <source>A study is a GeoPackage. Set {parameter} to a .gpkg file.</source>
      <translation>Un estudio es un GeoPackage. Ponga un archivo .gpkg en {parameter}.</translation>
    </message>
    <message>
      <source>The delay of {delay} minutes takes the whole standard. Lower DELAY, or raise MAX_MINUTES.</source>
      <translation>La demora de {delay} minutos consume todo el tiempo objetivo. Baje DELAY, o suba MAX_MINUTES.</translation>
    </message>
    <message>
      <source>This study has no roads, so its travel is in straight lines. Set NETWORK or OSM if you can.</source>
      <translation>Este estudio no tiene red viaria, así que sus viajes son en línea recta. Indique NETWORK u OSM si puede.</translation>
    </message>
    <message>
      <source>No site has a route to any demand. Check the layers' CRS and the roads, or the matrix.</source>
      <translation>Ningún emplazamiento tiene ruta hasta la demanda. Revise el SRC de las capas y la red viaria, o la matriz.</translation>
    </message>
    <message>
      <source>The options of the earlier study in this file are kept.</source>
      <translation>Se conservan las opciones del estudio anterior de este archivo.</translation>
    </message>
    <message>
      <source>The options of the earlier study in this file do not belong to the new one. They are now in '{table}'.</source>
      <translation>Las opciones del estudio anterior de este archivo no corresponden al nuevo. Ahora están en '{table}'.</translation>
    </message>
    <message>
      <source>These tables of the earlier study are no longer used, and you may delete them: {tables}.</source>
      <translation>Estas tablas del estudio anterior ya no se usan, y puede borrarlas: {tables}.</translation>
    </message>
    <message>
      <source>The options of '{name}' are not carried over, because none of its stations is in the new study.</source>
      <translation>Las opciones de '{name}' no se trasladan, porque ninguna de sus estaciones está en el nuevo estudio.</translation>
    </message>
    <message>
      <source>Writing the study</source>
      <translation>Escribiendo el estudio</translation>
    </message>
    <message>
      <source>Give either NETWORK or OSM, and not both.</source>
      <translation>Indique NETWORK u OSM, pero no ambos.</translation>
    </message>
    <message>
      <source>That is too many cells, so they are made {metres} m wide.</source>
      <translation>Son demasiadas celdas, así que se hacen de {metres} m.</translation>
    </message>
    <message>
      <source>That is too many sites, so they are made {metres} m apart.</source>
      <translation>Son demasiados emplazamientos, así que se crean cada {metres} m.</translation>
    </message>
    <message>
      <source>First-due districts and run cards</source>
      <translation>Zonas de primera salida y fichas de despacho</translation>
    </message>
    <message>
      <source>Divides the land, without gaps or overlaps, by the station that reaches it first.</source>
      <translation>Divide el territorio, sin huecos ni solapes, según la estación que llega primero.</translation>
    </message>
    <message>
      <source>A run card lists the stations of each box in their order of arrival. Without boxes, each district has a card. With roads, you also get how much of them lies within each distance of a station.</source>
      <translation>Una ficha de despacho lista las estaciones de cada sector por orden de llegada. Sin sectores, cada zona tiene su ficha. Con red viaria, se da también qué parte de ella queda a cada distancia de una estación.</translation>
    </message>
    <message>
      <source>Polygons or points that dispatch uses. A polygon is timed to an inner point.</source>
      <translation>Los polígonos o puntos que usa el despacho. Un polígono se mide hasta un punto interior.</translation>
    </message>
    <message>
      <source>What is divided. By default the boxes, or else all within the outermost roads.</source>
      <translation>Lo que se divide. Por defecto los sectores o, si no, todo lo que abarcan las vías más exteriores.</translation>
    </message>
    <message>
      <source>Where the vehicles start.</source>
      <translation>De dónde salen los vehículos.</translation>
    </message>
    <message>
      <source>Boxes</source>
      <translation>Sectores</translation>
    </message>
    <message>
      <source>Box id field</source>
      <translation>Campo de id del sector</translation>
    </message>
    <message>
      <source>Stations on each card</source>
      <translation>Estaciones en cada ficha</translation>
    </message>
    <message>
      <source>The quickest so many.</source>
      <translation>Las más rápidas, hasta este número.</translation>
    </message>
    <message>
      <source>Distances by road (km)</source>
      <translation>Distancias por carretera (km)</translation>
    </message>
    <message>
      <source>By default 1.5, 2.5 and 5 miles.</source>
      <translation>Por defecto 1,5, 2,5 y 5 millas.</translation>
    </message>
    <message>
      <source>First-due districts</source>
      <translation>Zonas de primera salida</translation>
    </message>
    <message>
      <source>Run cards</source>
      <translation>Fichas de despacho</translation>
    </message>
    <message>
      <source>Road within each distance</source>
      <translation>Vías dentro de cada distancia</translation>
    </message>
    <message>
      <source>Roads by distance</source>
      <translation>Vías por distancia</translation>
    </message>
    <message>
      <source>No boxes were given, so each district has a card, by the mean minutes to its roads.</source>
      <translation>No se indicaron sectores, así que cada zona tiene una ficha, según los minutos medios hasta sus vías.</translation>
    </message>
    <message>
      <source>Boxes that no station has a route to, kept as one row with no site_id: {points}.</source>
      <translation>Sectores a los que ninguna estación tiene ruta, que quedan como una fila sin site_id: {points}.</translation>
    </message>
    <message>
      <source>Drawing the districts</source>
      <translation>Dibujando las zonas</translation>
    </message>
    <message>
      <source>Stations that are first due nowhere, kept as rows without a shape: {points}.</source>
      <translation>Estaciones que no son la primera en ningún lugar, que quedan como filas sin forma: {points}.</translation>
    </message>
    <message>
      <source>Land that no station has a route to is a district with no site_id: {area} km².</source>
      <translation>El territorio al que ninguna estación tiene ruta es una zona sin site_id: {area} km².</translation>
    </message>
    <message>
      <source>No route</source>
      <translation>Sin ruta</translation>
    </message>
    <message>
      <source>Districts drawn: {count}, over {area} km².</source>
      <translation>Zonas dibujadas: {count}, en {area} km².</translation>
    </message>
    <message>
      <source>First due</source>
      <translation>Primera salida</translation>
    </message>
    <message>
      <source>A matrix has times only to its own places. Set BOXES to those, or give roads instead.</source>
      <translation>Una matriz solo tiene tiempos a sus propios lugares. Póngalos en BOXES, o indique una red viaria.</translation>
    </message>
    <message>
      <source>No station has a route to anywhere. Check the layers' CRS and the roads, or the matrix.</source>
      <translation>Ninguna estación tiene ruta a ningún lugar. Revise el SRC de las capas y la red viaria, o la matriz.</translation>
    </message>
    <message>
      <source>Travel is not by roads, so the tables of road coverage are empty.</source>
      <translation>Los viajes no son por red viaria, así que las tablas de cobertura de vías están vacías.</translation>
    </message>
    <message>
      <source>Within {limit} km of a station by road: {share} of {length} km of road.</source>
      <translation>A {limit} km o menos de una estación por carretera: el {share} de {length} km de vías.</translation>
    </message>
    <message>
      <source>Within {limit} km</source>
      <translation>Hasta {limit} km</translation>
    </message>
    <message>
      <source>Farther</source>
      <translation>Más lejos</translation>
    </message>
    <message>
      <source>The options of the study '{name}' cannot be read: {reason}. Open the study again.</source>
      <translation>No se pueden leer las opciones del estudio '{name}': {reason}. Vuelva a abrir el estudio.</translation>
    </message>
    <message>
      <source>The options of the study '{name}' were not changed: {reason}. Check that you may write to the file and that no other program is editing it, and try again.</source>
      <translation>No se cambiaron las opciones del estudio '{name}': {reason}. Compruebe que puede escribir en el archivo y que ningún otro programa lo está editando, y vuelva a intentarlo.</translation>
    </message>
    <message>
      <source>Unnamed option</source>
      <translation>Opción sin nombre</translation>
    </message>
    <message>
      <source>No station is open. Tick one.</source>
      <translation>No hay ninguna estación abierta. Marque una.</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Estación nueva</translation>
    </message>
    <message>
      <source>The study's matrix has no times from {name}.</source>
      <translation>La matriz del estudio no tiene tiempos desde {name}.</translation>
    </message>
    <message>
      <source>{name} has no place on the map. Draw its point in table '{table}', or remove the option.</source>
      <translation>{name} no tiene lugar en el mapa. Dibuje su punto en la tabla '{table}', o quite la opción.</translation>
    </message>
    <message>
      <source>{name} has no road within {metres} m. Drag it nearer to one, or untick it.</source>
      <translation>{name} no tiene ninguna vía a menos de {metres} m. Acérquela a una, o desmárquela.</translation>
    </message>
    <message>
      <source>Calibrate travel</source>
      <translation>Calibrar los viajes</translation>
    </message>
    <message>
      <source>Fits travel times to your call log, so that plans predict the minutes that your service records.</source>
      <translation>Ajusta los tiempos de viaje a su registro de llamadas, para que los planes predigan los minutos que anota su servicio.</translation>
    </message>
    <message>
      <source>Routed minutes are those of a journey on which nothing goes wrong, and promise too much. This finds a fixed part, a speed factor and how far real trips scatter, and checks them on days that it did not fit. Give its table as the calibration of any other algorithm, with the same roads and speeds.</source>
      <translation>Los minutos calculados son los de un trayecto en que nada sale mal, y prometen demasiado. Esto halla una parte fija, un factor de velocidad y cuánto se dispersan los trayectos reales, y los comprueba en días que no ajustó. Indique su tabla como calibración de cualquier otro algoritmo, con las mismas vías y velocidades.</translation>
    </message>
    <message>
      <source>Time the interval that your standard is about, and filter for the calls that it is about, such as urgent trips by engines. A few hundred trips will do. Name the unit or its station if the log has it.</source>
      <translation>Mida el intervalo al que se refiere su estándar, y filtre las llamadas a las que se refiere, como los trayectos urgentes de las autobombas. Bastan unos cientos de trayectos. Indique la unidad o su estación si el registro las tiene.</translation>
    </message>
    <message>
      <source>Driving alone</source>
      <translation>Solo la conducción</translation>
    </message>
    <message>
      <source>The whole response</source>
      <translation>La respuesta completa</translation>
    </message>
    <message>
      <source>Those times measure</source>
      <translation>Esos tiempos miden</translation>
    </message>
    <message>
      <source>A delay is added later only to driving alone. By default it is told from the fields' names.</source>
      <translation>Solo a la conducción se le suma después una demora. Por defecto se deduce de los nombres de los campos.</translation>
    </message>
    <message>
      <source>Standard for those times (minutes)</source>
      <translation>Estándar para esos tiempos (minutos)</translation>
    </message>
    <message>
      <source>The check compares the shares within it. The fit does not depend on it.</source>
      <translation>La comprobación compara las proporciones dentro de él. El ajuste no depende de él.</translation>
    </message>
    <message>
      <source>Each gets its own factor if that helps.</source>
      <translation>Cada una recibe su propio factor si eso ayuda.</translation>
    </message>
    <message>
      <source>Those that were open during the log.</source>
      <translation>Las que estaban abiertas durante el registro.</translation>
    </message>
    <message>
      <source>By default a field named like unit, if any.</source>
      <translation>Por defecto, un campo con un nombre como unit, si lo hay.</translation>
    </message>
    <message>
      <source>Rarely needed.</source>
      <translation>Rara vez hace falta.</translation>
    </message>
    <message>
      <source>For the days and hours. By default the start time.</source>
      <translation>Para los días y las horas. Por defecto, la hora de inicio.</translation>
    </message>
    <message>
      <source>By default its number.</source>
      <translation>Por defecto, su número.</translation>
    </message>
    <message>
      <source>Predicted and recorded calls</source>
      <translation>Llamadas predichas y registradas</translation>
    </message>
    <message>
      <source>Trips fitted</source>
      <translation>Trayectos ajustados</translation>
    </message>
    <message>
      <source>Recorded share in time, of trips kept out of the fit (0 to 1)</source>
      <translation>Proporción registrada a tiempo, de los trayectos excluidos del ajuste (0 a 1)</translation>
    </message>
    <message>
      <source>Predicted share in time, of the same trips (0 to 1)</source>
      <translation>Proporción predicha a tiempo, de los mismos trayectos (0 a 1)</translation>
    </message>
    <message>
      <source>Fixed part (minutes)</source>
      <translation>Parte fija (minutos)</translation>
    </message>
    <message>
      <source>Minutes for each routed minute</source>
      <translation>Minutos por cada minuto calculado</translation>
    </message>
    <message>
      <source>Scatter, as a standard deviation of logarithms</source>
      <translation>Dispersión, como desviación típica de los logaritmos</translation>
    </message>
    <message>
      <source>Brier score of the chances (lower is better)</source>
      <translation>Puntuación de Brier de las probabilidades (menor es mejor)</translation>
    </message>
    <message>
      <source>Brier score of one chance for all calls</source>
      <translation>Puntuación de Brier de una misma probabilidad para todas las llamadas</translation>
    </message>
    <message>
      <source>For trips kept out of the fit, the calibration predicts {predicted} within {minutes} minutes, and the log records {recorded}. Routed minutes alone would promise {routed}.</source>
      <translation>Para los trayectos excluidos del ajuste, la calibración predice un {predicted} en {minutes} minutos, y el registro anota un {recorded}. Los minutos calculados, solos, prometerían un {routed}.</translation>
    </message>
    <message>
      <source>A typical trip takes {fixed} minutes plus {factor} times the routed ones. Eight in ten take {low} to {high} times that.</source>
      <translation>Un trayecto típico tarda {fixed} minutos más {factor} veces los calculados. Ocho de cada diez tardan entre {low} y {high} veces eso.</translation>
    </message>
    <message>
      <source>Its chances tell late calls from timely ones better than one chance for all (Brier score {own} against {constant}).</source>
      <translation>Sus probabilidades distinguen las llamadas tardías de las puntuales mejor que una misma probabilidad para todas (puntuación de Brier de {own} frente a {constant}).</translation>
    </message>
    <message>
      <source>At this standard its chances tell late calls from timely ones hardly better than one chance for all (Brier score {own} against {constant}).</source>
      <translation>Con este estándar, sus probabilidades distinguen los avisos tardíos de los puntuales apenas mejor que una única probabilidad para todos (puntuación de Brier {own} frente a {constant}).</translation>
    </message>
    <message>
      <source>At this standard its chances tell late calls from timely ones no better than one chance for all (Brier score {own} against {constant}).</source>
      <translation>Con este estándar, sus probabilidades no distinguen las llamadas tardías de las puntuales mejor que una misma probabilidad para todas (puntuación de Brier de {own} frente a {constant}).</translation>
    </message>
    <message>
      <source>Fitting and checking</source>
      <translation>Ajustando y comprobando</translation>
    </message>
    <message>
      <source>With only {count} trips, the recorded share itself is uncertain: {low} to {high}. Add more if you can.</source>
      <translation>Con solo {count} trayectos, la propia proporción registrada es incierta: de {low} a {high}. Añada más si puede.</translation>
    </message>
    <message>
      <source>For trips of {near} to {far} routed minutes it predicts {predicted} in time, but the log records {recorded}. Trust it less at that distance.</source>
      <translation>Para trayectos de {near} a {far} minutos calculados predice un {predicted} a tiempo, pero el registro anota un {recorded}. Fíese menos a esa distancia.</translation>
    </message>
    <message>
      <source>Late, as was likely</source>
      <translation>Tarde, como era probable</translation>
    </message>
    <message>
      <source>Late, against the odds</source>
      <translation>Tarde, contra lo previsto</translation>
    </message>
    <message>
      <source>predicted in time</source>
      <translation>predicho a tiempo</translation>
    </message>
    <message>
      <source>recorded in time</source>
      <translation>registrado a tiempo</translation>
    </message>
    <message>
      <source>trips</source>
      <translation>trayectos</translation>
    </message>
    <message>
      <source>Trips within each minute</source>
      <translation>Trayectos completados en cada minuto</translation>
    </message>
    <message>
      <source>The days were dealt into {count} sets, and each set was predicted by a fit to the others alone.</source>
      <translation>Los días se repartieron en {count} grupos, y cada grupo se predijo con un ajuste solo a los demás.</translation>
    </message>
    <message>
      <source>The calls were dealt into {count} sets, and each set was predicted by a fit to the others alone.</source>
      <translation>Las llamadas se repartieron en {count} grupos, y cada grupo se predijo con un ajuste solo a los demás.</translation>
    </message>
    <message>
      <source>The overall share is an easy test, since one period's share predicts the next with no map at all. The checks by distance, place and station are the real ones. Where the prediction lies outside the recorded share's 95% interval, it is marked; chance alone does that to one in twenty.</source>
      <translation>La proporción global es una prueba fácil, pues la de un periodo predice la del siguiente sin mapa alguno. Las comprobaciones por distancia, lugar y estación son las de verdad. Se marca la predicción que cae fuera del intervalo del 95% de la proporción registrada; el mero azar lo hace una de cada veinte veces.</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>supuesto</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Se midió</translation>
    </message>
    <message>
      <source>Trips from the nearest station</source>
      <translation>Trayectos desde la estación más cercana</translation>
    </message>
    <message>
      <source>Nearest station passed over while it had no call</source>
      <translation>Estación más cercana saltada sin tener llamada</translation>
    </message>
    <message>
      <source>Priority {rank}</source>
      <translation>Prioridad {rank}</translation>
    </message>
    <message>
      <source>time of day</source>
      <translation>hora del día</translation>
    </message>
    <message>
      <source>The times are {source}.</source>
      <translation>Los tiempos son {source}.</translation>
    </message>
    <message>
      <source>Left out, as it did not improve the prediction: {traits}.</source>
      <translation>Se omite, pues no mejoró la predicción: {traits}.</translation>
    </message>
    <message>
      <source>The fit</source>
      <translation>El ajuste</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>Intervalo del 95%</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>Eight in ten</source>
      <translation>Ocho de cada diez</translation>
    </message>
    <message>
      <source>Typical</source>
      <translation>Típico</translation>
    </message>
    <message>
      <source>As routed</source>
      <translation>Según el cálculo</translation>
    </message>
    <message>
      <source>Routed minutes</source>
      <translation>Minutos calculados</translation>
    </message>
    <message>
      <source>Recorded minutes</source>
      <translation>Minutos registrados</translation>
    </message>
    <message>
      <source>Predicted</source>
      <translation>Predicho</translation>
    </message>
    <message>
      <source>Trips (%)</source>
      <translation>Trayectos (%)</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Trayectos</translation>
    </message>
    <message>
      <source>The log is</source>
      <translation>El registro es</translation>
    </message>
    <message>
      <source>quicker</source>
      <translation>más rápido</translation>
    </message>
    <message>
      <source>slower</source>
      <translation>más lento</translation>
    </message>
    <message>
      <source>By distance</source>
      <translation>Por distancia</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>A plan knows only which station is nearest, so its chances allow for the trips that came from farther away. This checks those chances, by the minutes from the nearest station.</source>
      <translation>Un plan solo sabe qué estación es la más cercana, así que sus probabilidades cuentan con los trayectos que vinieron de más lejos. Esto las comprueba, según los minutos desde la estación más cercana.</translation>
    </message>
    <message>
      <source>As a plan sees it</source>
      <translation>Como lo ve un plan</translation>
    </message>
    <message>
      <source>In time (%)</source>
      <translation>A tiempo (%)</translation>
    </message>
    <message>
      <source>At {count} of {total} stations the prediction lies outside the interval.</source>
      <translation>En {count} de {total} estaciones la predicción cae fuera del intervalo.</translation>
    </message>
    <message>
      <source>By station</source>
      <translation>Por estación</translation>
    </message>
    <message>
      <source>Under {count} trips</source>
      <translation>Menos de {count} trayectos</translation>
    </message>
    <message>
      <source>As predicted</source>
      <translation>Como se predijo</translation>
    </message>
    <message>
      <source>Quicker than predicted</source>
      <translation>Más rápido de lo predicho</translation>
    </message>
    <message>
      <source>Slower than predicted</source>
      <translation>Más lento de lo predicho</translation>
    </message>
    <message>
      <source>A square is coloured where the predicted share in time lies outside the recorded one's 95% interval.</source>
      <translation>Se colorea el cuadro donde la proporción predicha a tiempo cae fuera del intervalo del 95% de la registrada.</translation>
    </message>
    <message>
      <source>By place</source>
      <translation>Por lugar</translation>
    </message>
    <message>
      <source>Routing from the stations to the calls</source>
      <translation>Calculando rutas de las estaciones a las llamadas</translation>
    </message>
    <message>
      <source>having no route from the station</source>
      <translation>por no tener ruta desde la estación</translation>
    </message>
    <message>
      <source>having a response of 0 or less</source>
      <translation>por tener una respuesta de 0 o menos</translation>
    </message>
    <message>
      <source>'{field}' of '{layer}'</source>
      <translation>'{field}' de '{layer}'</translation>
    </message>
    <message>
      <source>'{start}' to '{end}' of '{layer}'</source>
      <translation>'{start}' a '{end}' de '{layer}'</translation>
    </message>
    <message>
      <source>{source} is taken as driving alone, so plans add their DELAY to it. If it is not, set MEASURED.</source>
      <translation>{source} se toma como solo conducción, así que los planes le suman su DELAY. Si no lo es, indique MEASURED.</translation>
    </message>
    <message>
      <source>{source} is taken as the whole response, so plans add no DELAY to it. If it is not, set MEASURED.</source>
      <translation>{source} se toma como la respuesta completa, así que los planes no le suman DELAY. Si no lo es, indique MEASURED.</translation>
    </message>
    <message>
      <source>Each unit in '{field}' is tied to the station with its name or number.</source>
      <translation>Cada unidad de '{field}' se asigna a la estación con su nombre o número.</translation>
    </message>
    <message>
      <source>coming from no station in '{layer}' ({names})</source>
      <translation>por no venir de ninguna estación de '{layer}' ({names})</translation>
    </message>
    <message>
      <source>No station that the log names ({names}) is in '{layer}', which has {ids}. Check SITE_ID_FIELD.</source>
      <translation>Ninguna estación que nombra el registro ({names}) está en '{layer}', que tiene {ids}. Revise SITE_ID_FIELD.</translation>
    </message>
    <message>
      <source>The log does not show which station responded, so the nearest is assumed. Trips from farther away then look like slow ones: the speed factor is often too flat, and plans understate what a new station brings. Set BASE_FIELD, UNIT_FIELD or UNITS if you can.</source>
      <translation>El registro no muestra qué estación respondió, así que se supone la más cercana. Los trayectos desde más lejos parecen entonces lentos: el factor de velocidad suele salir demasiado plano, y los planes subestiman lo que aporta una estación nueva. Indique BASE_FIELD, UNIT_FIELD o UNITS si puede.</translation>
    </message>
    <message>
      <source>Import roads from OpenStreetMap</source>
      <translation>Importar red viaria de OpenStreetMap</translation>
    </message>
    <message>
      <source>Turns an OpenStreetMap file into a road layer that the other algorithms can route on as it is.</source>
      <translation>Convierte un archivo de OpenStreetMap en una capa de red viaria sobre la que los demás algoritmos pueden calcular rutas directamente.</translation>
    </message>
    <message>
      <source>One-way streets, roundabouts and motorways get their direction. Footways, cycleways and roads closed to vehicles are left out, unless they are marked open to emergency vehicles. A bridge does not join the road below it.</source>
      <translation>Las calles de sentido único, las rotondas y las autopistas reciben su sentido. Se excluyen las vías peatonales, las ciclistas y las cerradas a vehículos, salvo que figuren como abiertas a vehículos de emergencia. Un puente no se une a la vía que pasa por debajo.</translation>
    </message>
    <message>
      <source>Turn restrictions, barriers, narrow lanes and car ferries are read too, with any exemption for emergency vehicles. A barrier becomes a short line whose direction is 'closed': change that to 'both' if your crews can open it.</source>
      <translation>También se leen las restricciones de giro, las barreras, las vías estrechas y los transbordadores de coches, con las exenciones para vehículos de emergencia. Una barrera se convierte en una línea corta cuyo sentido es 'closed': cámbielo a 'both' si sus dotaciones pueden abrirla.</translation>
    </message>
    <message>
      <source>A road's speed is its posted limit, or else that of its class in the table. These are ordinary driving speeds: if you know how fast your vehicles really go, put that in the table and turn off the posted limits, or edit the field speed_kmh afterwards.</source>
      <translation>La velocidad de una vía es su límite señalizado o, en su defecto, la de su clase en la tabla. Son velocidades de conducción normal: si sabe a qué velocidad circulan realmente sus vehículos, póngala en la tabla y desactive los límites señalizados, o edite después el campo speed_kmh.</translation>
    </message>
    <message>
      <source>The data is © OpenStreetMap contributors, under the ODbL. Credit them on your maps.</source>
      <translation>Los datos son © colaboradores de OpenStreetMap, bajo la licencia ODbL. Cítelos en sus mapas.</translation>
    </message>
    <message>
      <source>OpenStreetMap files (*.osm *.pbf *.gz *.bz2 *.xz *.zip *.xml *.json)</source>
      <translation>Archivos de OpenStreetMap (*.osm *.pbf *.gz *.bz2 *.xz *.zip *.xml *.json)</translation>
    </message>
    <message>
      <source>All files (*.*)</source>
      <translation>Todos los archivos (*.*)</translation>
    </message>
    <message>
      <source>Speed by road class</source>
      <translation>Velocidad por clase de vía</translation>
    </message>
    <message>
      <source>Class (highway tag)</source>
      <translation>Clase (etiqueta highway)</translation>
    </message>
    <message>
      <source>OpenStreetMap file</source>
      <translation>Archivo de OpenStreetMap</translation>
    </message>
    <message>
      <source>An .osm, .pbf or Overpass file, compressed or not, that reaches a little beyond your area.</source>
      <translation>Un archivo .osm, .pbf o de Overpass, comprimido o no, que abarque algo más que su zona.</translation>
    </message>
    <message>
      <source>Only these classes are imported, with ferries and emergency paths.</source>
      <translation>Solo se importan estas clases, además de los transbordadores y los caminos de emergencia.</translation>
    </message>
    <message>
      <source>Use posted speed limits</source>
      <translation>Usar los límites de velocidad señalizados</translation>
    </message>
    <message>
      <source>When off, every road takes its class's speed.</source>
      <translation>Si se desactiva, cada vía toma la velocidad de su clase.</translation>
    </message>
    <message>
      <source>Include private roads</source>
      <translation>Incluir vías privadas</translation>
    </message>
    <message>
      <source>Those tagged access=private.</source>
      <translation>Las etiquetadas con access=private.</translation>
    </message>
    <message>
      <source>Include car ferries</source>
      <translation>Incluir transbordadores de coches</translation>
    </message>
    <message>
      <source>At their crossing time, with no wait.</source>
      <translation>Con su tiempo de travesía, sin espera.</translation>
    </message>
    <message>
      <source>Vehicle width (m)</source>
      <translation>Anchura del vehículo (m)</translation>
    </message>
    <message>
      <source>Narrower ways and gaps are closed. 0 ignores widths.</source>
      <translation>Las vías y los pasos más estrechos se cierran. Con 0 se ignoran las anchuras.</translation>
    </message>
    <message>
      <source>Vehicle height (m)</source>
      <translation>Altura del vehículo (m)</translation>
    </message>
    <message>
      <source>Ways with less headroom are closed. Left empty, heights are ignored.</source>
      <translation>Las vías con menos gálibo se cierran. Si se deja vacío, se ignoran las alturas.</translation>
    </message>
    <message>
      <source>Reading the file</source>
      <translation>Leyendo el archivo</translation>
    </message>
    <message>
      <source>'{path}' holds no open road of a class in the speed table. Check the table, and that the file has both the ways and their nodes.</source>
      <translation>'{path}' no contiene ninguna vía abierta de una clase de la tabla de velocidades. Revise la tabla y compruebe que el archivo incluye tanto las vías como sus nodos.</translation>
    </message>
    <message>
      <source>{parameter} has the row '{name}', '{speed}'. Give each class a speed above 0, or remove it.</source>
      <translation>{parameter} tiene la fila '{name}', '{speed}'. Asigne a cada clase una velocidad mayor que 0 o elimínela.</translation>
    </message>
    <message>
      <source>{count} (OSM id {ids})</source>
      <translation>{count} (id de OSM {ids})</translation>
    </message>
    <message>
      <source>'{path}' is probably incomplete, as the server wrote in it: “{remark}” Download it again, with a smaller area or a longer timeout.</source>
      <translation>Es probable que '{path}' esté incompleto, porque el servidor escribió en él: «{remark}» Descárguelo de nuevo, con una zona menor o más tiempo de espera.</translation>
    </message>
    <message>
      <source>Ways left out because their class is not in the speed table: {classes}.</source>
      <translation>Vías excluidas porque su clase no está en la tabla de velocidades: {classes}.</translation>
    </message>
    <message>
      <source>Ways and relations left out as deleted in an editor: {count}.</source>
      <translation>Vías y relaciones excluidas por estar eliminadas en un editor: {count}.</translation>
    </message>
    <message>
      <source>Ways left out because they are private or closed to vehicles: {count}.</source>
      <translation>Vías omitidas por ser privadas o estar cerradas a los vehículos: {count}.</translation>
    </message>
    <message>
      <source>Ways left out as impassable, disused or being built: {count}.</source>
      <translation>Vías excluidas por intransitables, en desuso o en obras: {count}.</translation>
    </message>
    <message>
      <source>Ways left out as too narrow or low for VEHICLE_WIDTH and VEHICLE_HEIGHT: {count}.</source>
      <translation>Vías excluidas por ser demasiado estrechas o bajas para VEHICLE_WIDTH y VEHICLE_HEIGHT: {count}.</translation>
    </message>
    <message>
      <source>Ferries left out, as they take no vehicles or USE_FERRIES is off: {count}.</source>
      <translation>Transbordadores excluidos, porque no llevan vehículos o USE_FERRIES está desactivado: {count}.</translation>
    </message>
    <message>
      <source>Ways cut where their nodes are missing from the file: {count}.</source>
      <translation>Vías cortadas donde faltan sus nodos en el archivo: {count}.</translation>
    </message>
    <message>
      <source>Ways left out because their nodes are missing from the file: {count}.</source>
      <translation>Vías excluidas porque faltan sus nodos en el archivo: {count}.</translation>
    </message>
    <message>
      <source>That is usual at the edge of an extract. If routes need them, download a larger area.</source>
      <translation>Es habitual en el borde de un extracto. Si las rutas las necesitan, descargue una zona mayor.</translation>
    </message>
    <message>
      <source>Roads imported: {count}. With a posted limit: {posted}. At their class's speed: {rest}, of which {unreadable} have a maxspeed that is not a number.</source>
      <translation>Vías importadas: {count}. Con límite señalizado: {posted}. Con la velocidad de su clase: {rest}, de las que {unreadable} tienen un maxspeed que no es un número.</translation>
    </message>
    <message>
      <source>Turn restrictions imported: {count}.</source>
      <translation>Restricciones de giro importadas: {count}.</translation>
    </message>
    <message>
      <source>Turn restrictions left out, as they bind other vehicles or only at times: {count}.</source>
      <translation>Restricciones de giro excluidas, porque obligan a otros vehículos o solo a ciertas horas: {count}.</translation>
    </message>
    <message>
      <source>Turn restrictions left out, as one of their ways was not imported: {count}.</source>
      <translation>Restricciones de giro excluidas, porque una de sus vías no se importó: {count}.</translation>
    </message>
    <message>
      <source>Turn restrictions left out, as their members make no clear turn: {count}.</source>
      <translation>Restricciones de giro excluidas, porque sus miembros no forman un giro claro: {count}.</translation>
    </message>
    <message>
      <source>Barriers that stop a vehicle, each now a short closed line: {count}.</source>
      <translation>Barreras que detienen a un vehículo, cada una ahora una línea corta cerrada: {count}.</translation>
    </message>
    <message>
      <source>Paths kept because they are open to emergency vehicles: {count}.</source>
      <translation>Caminos conservados por estar abiertos a vehículos de emergencia: {count}.</translation>
    </message>
    <message>
      <source>Ferries imported, with no time for waiting: {count}.</source>
      <translation>Transbordadores importados, sin tiempo de espera: {count}.</translation>
    </message>
    <message>
      <source>Ways whose rules for certain times or weather were not applied: {count}.</source>
      <translation>Vías cuyas normas para ciertas horas o condiciones meteorológicas no se aplicaron: {count}.</translation>
    </message>
    <message>
      <source>Ferries at an assumed speed, as their duration is not known: {count}. Correct their speed_kmh.</source>
      <translation>Transbordadores con una velocidad supuesta, porque no se conoce su duración: {count}. Corrija su speed_kmh.</translation>
    </message>
    <message>
      <source>Turn restrictions left out, as they run over too many ways to store: {count}.</source>
      <translation>Restricciones de giro excluidas, porque recorren demasiadas vías para guardarlas: {count}.</translation>
    </message>
    <message>
      <source>Under 45 km/h</source>
      <translation>Menos de 45 km/h</translation>
    </message>
    <message>
      <source>45 to 75 km/h</source>
      <translation>45 a 75 km/h</translation>
    </message>
    <message>
      <source>Over 75 km/h</source>
      <translation>Más de 75 km/h</translation>
    </message>
    <message>
      <source>Ferry</source>
      <translation>Transbordador</translation>
    </message>
    <message>
      <source>One or several, such as 4, 7, 10. Take your standard less the delay, unless a calibration holds that.</source>
      <translation>Uno o varios, como 4, 7, 10. Tome su estándar menos la demora, salvo que una calibración ya la incluya.</translation>
    </message>
    <message>
      <source>Sites that have no isochrone for some minutes, kept as rows without a shape: {points}.</source>
      <translation>Emplazamientos sin isócrona para algún valor de minutos, conservados como filas sin geometría: {points}.</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>Draws the land that each station reaches within so many minutes, on your own roads and offline.</source>
      <translation>Dibuja el terreno que cada estación alcanza en los minutos indicados, con su propia red viaria y sin conexión.</translation>
    </message>
    <message>
      <source>A place is inside when the drive to its nearest road, and the leg from there, fit in the time. Land far from any road, such as water, is left out. If your layer has only main roads, raise the distance from a road so that the blocks between them are filled.</source>
      <translation>Un lugar queda dentro si da tiempo a conducir hasta su vía más cercana y a recorrer el trecho restante. Se omiten las áreas alejadas de toda vía, como el agua. Si su capa solo tiene vías principales, aumente la distancia a una vía para que se rellenen las manzanas entre ellas.</translation>
    </message>
    <message>
      <source>Give the result to 'Which bases stand in for each other' to see how they overlap.</source>
      <translation>Use el resultado en 'Qué bases se sustituyen entre sí' para ver cómo se solapan.</translation>
    </message>
    <message>
      <source>Include land up to this far from a road (m)</source>
      <translation>Incluir terreno hasta esta distancia de una vía (m)</translation>
    </message>
    <message>
      <source>Water narrower than twice this can be spanned when both shores are reached.</source>
      <translation>Una masa de agua de ancho inferior al doble de este valor puede quedar incluida si se alcanzan ambas orillas.</translation>
    </message>
    <message>
      <source>Detail (m)</source>
      <translation>Detalle (m)</translation>
    </message>
    <message>
      <source>Edges are true to about this. By default, a 400th of the widest isochrone.</source>
      <translation>Precisión aproximada de los bordes. Por defecto, 1/400 de la isócrona más ancha.</translation>
    </message>
    <message>
      <source>Drawing the isochrones</source>
      <translation>Dibujando las isócronas</translation>
    </message>
    <message>
      <source>Edges are true to about {metres} m.</source>
      <translation>Los bordes tienen una precisión de unos {metres} m.</translation>
    </message>
    <message>
      <source>Server address</source>
      <translation>Dirección del servidor</translation>
    </message>
    <message>
      <source>The public service, or your own, such as http://localhost:8082/ors.</source>
      <translation>El servicio público o uno propio, como http://localhost:8082/ors.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Clave</translation>
    </message>
    <message>
      <source>A Basic configuration with the key as its password. Without one, ORS_API_KEY is read.</source>
      <translation>Una configuración de autenticación básica con la clave como contraseña. Sin ella, se lee ORS_API_KEY.</translation>
    </message>
    <message>
      <source>Vehicle profile</source>
      <translation>Perfil de vehículo</translation>
    </message>
    <message>
      <source>The server must have it.</source>
      <translation>El servidor debe tenerlo.</translation>
    </message>
    <message>
      <source>Most requests to send</source>
      <translation>Máximo de solicitudes que enviar</translation>
    </message>
    <message>
      <source>A larger job is refused. 0 only counts them.</source>
      <translation>Un trabajo mayor se rechaza. Con 0 solo se cuentan.</translation>
    </message>
    <message>
      <source>Wait for each reply (seconds)</source>
      <translation>Espera de cada respuesta (segundos)</translation>
    </message>
    <message>
      <source>It is then tried twice more.</source>
      <translation>Después se intenta dos veces más.</translation>
    </message>
    <message>
      <source>Reuse stored replies</source>
      <translation>Reutilizar respuestas guardadas</translation>
    </message>
    <message>
      <source>They are kept for {days} days. Turn this off after the server's map has changed.</source>
      <translation>Se conservan {days} días. Desactive esta opción si ha cambiado el mapa del servidor.</translation>
    </message>
    <message>
      <source>By default the public service's limit, or a new server's. Set it if yours allows more.</source>
      <translation>Por defecto, el límite del servicio público o el de un servidor nuevo. Indíquelo si el suyo permite más.</translation>
    </message>
    <message>
      <source>Your points are sent to the server. The public one needs a free key and has a daily quota; the log gives the number of requests before any is sent. Finished requests are stored, so after a failure just run again. Credit openrouteservice.org and © OpenStreetMap contributors.</source>
      <translation>Sus puntos se envían al servidor. El público requiere una clave gratuita y tiene una cuota diaria; el registro indica el número de solicitudes antes de enviar ninguna. Las solicitudes completadas se guardan, así que tras un fallo basta con volver a ejecutar. Cite a openrouteservice.org y © colaboradores de OpenStreetMap.</translation>
    </message>
    <message>
      <source>No key could be read from the configuration in AUTH. Choose a Basic one with the key as its password. Without a window, set QGIS_AUTH_PASSWORD_FILE, or use ORS_API_KEY instead.</source>
      <translation>No se pudo leer ninguna clave de la configuración de AUTH. Elija una de autenticación básica con la clave como contraseña. Sin interfaz gráfica, defina QGIS_AUTH_PASSWORD_FILE o use ORS_API_KEY en su lugar.</translation>
    </message>
    <message>
      <source>The key has characters that no key has. Copy it again.</source>
      <translation>La clave contiene caracteres impropios de una clave. Vuelva a copiarla.</translation>
    </message>
    <message>
      <source>The public service needs a key from openrouteservice.org. Give it through AUTH or ORS_API_KEY.</source>
      <translation>El servicio público requiere una clave de openrouteservice.org. Indíquela mediante AUTH u ORS_API_KEY.</translation>
    </message>
    <message>
      <source>This address is deprecated. Use {url}, with the same key.</source>
      <translation>Esta dirección está obsoleta. Use {url}, con la misma clave.</translation>
    </message>
    <message>
      <source>Isochrones from openrouteservice</source>
      <translation>Isócronas de openrouteservice</translation>
    </message>
    <message>
      <source>Asks an openrouteservice server for the land that each station reaches within so many minutes.</source>
      <translation>Pide a un servidor de openrouteservice el terreno que cada estación alcanza en los minutos indicados.</translation>
    </message>
    <message>
      <source>A station that the server cannot place keeps its rows, without a shape, and is named in the log.</source>
      <translation>Una estación que el servidor no puede ubicar conserva sus filas, sin geometría, y se indica en el registro.</translation>
    </message>
    <message>
      <source>Ask for each isochrone's population</source>
      <translation>Pedir la población de cada isócrona</translation>
    </message>
    <message>
      <source>Adds the field total_pop. A server of your own usually has none.</source>
      <translation>Añade el campo total_pop. Un servidor propio no suele tener este dato.</translation>
    </message>
    <message>
      <source>Most sites in a request</source>
      <translation>Máximo de emplazamientos por solicitud</translation>
    </message>
    <message>
      <source>Most ranges in a request</source>
      <translation>Máximo de intervalos por solicitud</translation>
    </message>
    <message>
      <source>Requests sent: {count}.</source>
      <translation>Solicitudes enviadas: {count}.</translation>
    </message>
    <message>
      <source>The server can use no point of '{layer}'. Check that it covers this area, and the layer's CRS.</source>
      <translation>El servidor no puede usar ningún punto de '{layer}'. Compruebe que cubre esta área y revise el SRC de la capa.</translation>
    </message>
    <message>
      <source>Move them to their way out, or lower MINUTES.</source>
      <translation>Muévalos a su salida, o reduzca MINUTES.</translation>
    </message>
    <message>
      <source>The server gave no population, so total_pop is NULL.</source>
      <translation>El servidor no devolvió la población, por lo que total_pop es NULL.</translation>
    </message>
    <message>
      <source>Travel time matrix from openrouteservice</source>
      <translation>Matriz de tiempos de viaje de openrouteservice</translation>
    </message>
    <message>
      <source>Asks an openrouteservice server for the minutes from every origin to every destination.</source>
      <translation>Pide a un servidor de openrouteservice los minutos desde cada origen hasta cada destino.</translation>
    </message>
    <message>
      <source>Use it when you have no road layer. Give the table to a location algorithm as its travel matrix. A pair with no route keeps its row, with NULL minutes.</source>
      <translation>Úselo cuando no tenga una capa de vías. Dé la tabla a un algoritmo de localización como su matriz de viajes. Un par sin ruta conserva su fila, con minutos NULL.</translation>
    </message>
    <message>
      <source>The server times each journey from road to road, and the log says how far the points lie from those roads. To count that leg too, set the speed between a point and its road.</source>
      <translation>El servidor mide cada trayecto de vía a vía, y el registro dice a qué distancia quedan los puntos de esas vías. Para contar también ese tramo, indique la velocidad entre un punto y su vía.</translation>
    </message>
    <message>
      <source>Most pairs in a request</source>
      <translation>Máximo de pares por solicitud</translation>
    </message>
    <message>
      <source>Without it that leg is free. 20 matches 'Travel time matrix'.</source>
      <translation>Sin ella, ese tramo no cuenta. Con 20 coincide con 'Matriz de tiempos de viaje'.</translation>
    </message>
    <message>
      <source>'{origins}' and '{destinations}' make over {most} pairs. Use fewer points, or route on a road layer.</source>
      <translation>'{origins}' y '{destinations}' forman más de {most} pares. Use menos puntos o calcule las rutas sobre una capa de red viaria.</translation>
    </message>
    <message>
      <source>Set ACCESS_SPEED to count it.</source>
      <translation>Indique ACCESS_SPEED para contarlo.</translation>
    </message>
    <message>
      <source>Points outside the server's map, or that it fails on, kept as unreachable: {points}.</source>
      <translation>Puntos fuera del mapa del servidor, o en los que este falla, conservados como inalcanzables: {points}.</translation>
    </message>
    <message>
      <source>Points too far from the server's roads, kept as unreachable: {points}.</source>
      <translation>Puntos demasiado alejados de la red viaria del servidor, conservados como inalcanzables: {points}.</translation>
    </message>
    <message>
      <source>Pairs that the server failed on, kept as unreachable: {count}.</source>
      <translation>Pares en los que falló el servidor, conservados como inalcanzables: {count}.</translation>
    </message>
    <message>
      <source>From the points of '{layer}' to the server's roads: a median of {median} m, and at most {most} m.</source>
      <translation>De los puntos de '{layer}' a las vías del servidor: una mediana de {median} m, y como mucho {most} m.</translation>
    </message>
    <message>
      <source>Points over {far} m from the server's roads (up to {most} m), whose times leave out that leg: {points}.</source>
      <translation>Puntos a más de {far} m de las vías del servidor (hasta {most} m), cuyos tiempos omiten ese tramo: {points}.</translation>
    </message>
    <message>
      <source>Origins</source>
      <translation>Orígenes</translation>
    </message>
    <message>
      <source>Where journeys start, such as stations or sites.</source>
      <translation>Donde empiezan los viajes, como estaciones o emplazamientos.</translation>
    </message>
    <message>
      <source>Origin id field</source>
      <translation>Campo de id del origen</translation>
    </message>
    <message>
      <source>Where journeys end, such as demand points.</source>
      <translation>Donde terminan los viajes, como puntos de demanda.</translation>
    </message>
    <message>
      <source>Destination id field</source>
      <translation>Campo de id del destino</translation>
    </message>
    <message>
      <source>Leave out pairs beyond (minutes)</source>
      <translation>Omitir pares a más de (minutos)</translation>
    </message>
    <message>
      <source>Keeps the table small. A point that is left with no pair keeps one row, with NULL minutes.</source>
      <translation>Reduce el tamaño de la tabla. Un punto que se queda sin ningún par conserva una fila, con minutos NULL.</translation>
    </message>
    <message>
      <source>Travel times</source>
      <translation>Tiempos de viaje</translation>
    </message>
    <message>
      <source>'{origins}' and '{destinations}' make over {most} pairs. Set MAX_MINUTES as a cutoff, or use a coarser grid.</source>
      <translation>'{origins}' y '{destinations}' forman más de {most} pares. Fije un límite con MAX_MINUTES o use una malla más gruesa.</translation>
    </message>
    <message>
      <source>Writing the travel times</source>
      <translation>Escribiendo los tiempos de viaje</translation>
    </message>
    <message>
      <source>Counting the pairs within the limit</source>
      <translation>Contando los pares dentro del límite</translation>
    </message>
    <message>
      <source>Over {most} pairs are within the limit. Lower MAX_MINUTES, or use a coarser grid.</source>
      <translation>Hay más de {most} pares dentro del límite. Reduzca MAX_MINUTES o use una malla más gruesa.</translation>
    </message>
    <message>
      <source>Pairs left out as unreachable within the limit: {count} of {total}.</source>
      <translation>Pares omitidos por ser inalcanzables dentro del límite: {count} de {total}.</translation>
    </message>
    <message>
      <source>Unreachable pairs, kept with NULL minutes: {count} of {total}.</source>
      <translation>Pares inalcanzables, conservados con minutos NULL: {count} de {total}.</translation>
    </message>
    <message>
      <source>Origins that reach no destination: {points}.</source>
      <translation>Orígenes que no alcanzan ningún destino: {points}.</translation>
    </message>
    <message>
      <source>Destinations that are unreachable from every origin: {points}.</source>
      <translation>Destinos que no se alcanzan desde ningún origen: {points}.</translation>
    </message>
    <message>
      <source>Travel time matrix</source>
      <translation>Matriz de tiempos de viaje</translation>
    </message>
    <message>
      <source>Works out the minutes from every origin to every destination, over roads or in a straight line.</source>
      <translation>Calcula los minutos desde cada origen hasta cada destino, por la red viaria o en línea recta.</translation>
    </message>
    <message>
      <source>Each point joins the nearest place on a road. One-way streets, turn bans and closures are honoured; traffic is not. A pair with no route keeps its row, with NULL minutes.</source>
      <translation>Cada punto se une al lugar más cercano de una vía. Se respetan los sentidos únicos, los giros prohibidos y los cortes, pero no el tráfico. Un par sin ruta conserva su fila, con minutos NULL.</translation>
    </message>
    <message>
      <source>The location algorithms can route by themselves. Make this table when you want to see or edit the times, then give it to them as the travel matrix, with sites as origins and the same id fields.</source>
      <translation>Los algoritmos de localización pueden calcular las rutas por sí mismos. Cree esta tabla si quiere ver o editar los tiempos y úsela después en ellos como matriz de viajes, con los emplazamientos como orígenes y los mismos campos de id.</translation>
    </message>
    <message>
      <source>'{layer}' has only {count} usable trips, and a calibration needs at least {fewest}. Export a longer period, or loosen FILTER.</source>
      <translation>'{layer}' solo tiene {count} trayectos utilizables, y una calibración necesita al menos {fewest}. Exporte un periodo más largo, o relaje FILTER.</translation>
    </message>
    <message>
      <source>Distance explains nothing in '{layer}': its {count} trips take no longer when they go farther (rank correlation {value}). Check the time fields, the calls' places and which station each unit is tied to. Units that start from the street, or calls that wait in a queue, should be left out with FILTER.</source>
      <translation>La distancia no explica nada en '{layer}': sus {count} trayectos no tardan más cuando van más lejos (correlación de rangos {value}). Revise los campos de hora, los lugares de las llamadas y la estación asignada a cada unidad. Las unidades que salen desde la calle, o las llamadas que esperan en cola, deben excluirse con FILTER.</translation>
    </message>
    <message>
      <source>That holds only for units that start from a station. With the {count} trips by other units, the log has {whole} within {minutes} minutes, and not {fitted}.</source>
      <translation>Eso vale solo para las unidades que salen de una estación. Con los {count} trayectos de otras unidades, el registro tiene un {whole} en {minutes} minutos, y no un {fitted}.</translation>
    </message>
    <message>
      <source>Recorded minutes = (fixed_min + factor × routed minutes) × scatter.</source>
      <translation>Minutos registrados = (fixed_min + factor × minutos calculados) × dispersión.</translation>
    </message>
    <message>
      <source>Minutes that even the shortest trip typically takes.</source>
      <translation>Minutos que suele tardar hasta el trayecto más corto.</translation>
    </message>
    <message>
      <source>Minutes for each routed minute.</source>
      <translation>Minutos por cada minuto calculado.</translation>
    </message>
    <message>
      <source>For reading only: the scatter rows are used.</source>
      <translation>Solo informativo: se usan las filas scatter.</translation>
    </message>
    <message>
      <source>What the log's times are rounded to. 0 is not at all.</source>
      <translation>A cuánto están redondeados los tiempos del registro. 0 es sin redondeo.</translation>
    </message>
    <message>
      <source>Trips fitted.</source>
      <translation>Trayectos ajustados.</translation>
    </message>
    <message>
      <source>Known, with the share of trips from the nearest; or the nearest assumed.</source>
      <translation>Conocidas (known), con la proporción de trayectos desde la más cercana; o se supuso la más cercana (nearest).</translation>
    </message>
    <message>
      <source>The chance that a free station is not sent, although it is the nearest. Simulations use this.</source>
      <translation>La probabilidad de que no se envíe una estación libre, aunque sea la más cercana. La usan las simulaciones.</translation>
    </message>
    <message>
      <source>Calls a day that the stations went to, whatever FILTER picked. Only for a warning.</source>
      <translation>Llamadas al día a las que acudieron las estaciones, sea cual sea el FILTER. Solo sirve para un aviso.</translation>
    </message>
    <message>
      <source>Routed minutes that 99% of the trips were within.</source>
      <translation>Minutos calculados que no superó el 99% de los trayectos.</translation>
    </message>
    <message>
      <source>The travel times that it was fitted on.</source>
      <translation>Los tiempos de viaje con que se ajustó.</translation>
    </message>
    <message>
      <source>Shares in time, of trips kept out of the fit.</source>
      <translation>Proporciones a tiempo, de los trayectos excluidos del ajuste.</translation>
    </message>
    <message>
      <source>Trips from no station, which were not fitted.</source>
      <translation>Trayectos sin estación, que no se ajustaron.</translation>
    </message>
    <message>
      <source>The recorded share with those too.</source>
      <translation>La proporción registrada, contando también esos.</translation>
    </message>
    <message>
      <source>This percentage of trips takes at most so many times the typical.</source>
      <translation>Este porcentaje de los trayectos tarda como mucho tantas veces lo típico.</translation>
    </message>
    <message>
      <source>Around the time from the nearest station, whichever responded. Plans use this.</source>
      <translation>En torno al tiempo desde la estación más cercana, respondiera la que respondiera. Los planes usan esta.</translation>
    </message>
    <message>
      <source>Multiplies the time for this priority, as the log words it.</source>
      <translation>Multiplica el tiempo para esta prioridad, tal como la escribe el registro.</translation>
    </message>
    <message>
      <source>Multiplies the time for {hours} hours from this one.</source>
      <translation>Multiplica el tiempo durante {hours} horas desde esta.</translation>
    </message>
    <message>
      <source>The scatter once those multipliers are applied.</source>
      <translation>La dispersión una vez aplicados esos multiplicadores.</translation>
    </message>
    <message>
      <source>it was not made by 'calibrate'</source>
      <translation>no la creó 'calibrate'</translation>
    </message>
    <message>
      <source>a later version of Response Planner made it</source>
      <translation>la creó una versión posterior de Response Planner</translation>
    </message>
    <message>
      <source>The typical minutes that those hold for.</source>
      <translation>Los minutos típicos para los que valen.</translation>
    </message>
    <message>
      <source>How the scatter narrows on longer trips: 0 is not at all.</source>
      <translation>Cuánto se estrecha la dispersión en los trayectos largos: 0 es nada.</translation>
    </message>
    <message>
      <source>it has '{item}' twice</source>
      <translation>tiene '{item}' dos veces</translation>
    </message>
    <message>
      <source>the chance of passed_over must be from 0 to {most}</source>
      <translation>el valor chance de passed_over debe estar entre 0 y {most}</translation>
    </message>
    <message>
      <source>'{item}' is missing, or has a value that cannot be</source>
      <translation>falta '{item}', o tiene un valor imposible</translation>
    </message>
    <message>
      <source>Cells of {size} m would number over {most}. Use a coarser grid: raise CELL_SIZE.</source>
      <translation>Habría más de {most} celdas de {size} m. Use una malla más gruesa: aumente CELL_SIZE.</translation>
    </message>
    <message>
      <source>Use a coarser demand grid, fewer candidate sites or a shorter standard.</source>
      <translation>Use una malla de demanda más gruesa, menos emplazamientos candidatos o un tiempo objetivo más corto.</translation>
    </message>
    <message>
      <source>A quick method found no plan.</source>
      <translation>Un método rápido no encontró ningún plan.</translation>
    </message>
    <message>
      <source>The time limit ended the search before any plan was found, or shown not to exist. Raise the time limit (TIME_LIMIT), or allow more sites, capacity or minutes.</source>
      <translation>El límite de tiempo detuvo la búsqueda antes de encontrar un plan o demostrar que no existe. Aumente el límite de tiempo (TIME_LIMIT) o permita más emplazamientos, capacidad o minutos.</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>coste</translation>
    </message>
    <message>
      <source>a base has too few vehicles</source>
      <translation>una base tiene muy pocos vehículos</translation>
    </message>
    <message>
      <source>a zone does not get its share</source>
      <translation>una zona no recibe su proporción</translation>
    </message>
    <message>
      <source>a point is given to a site that is closed or cannot reach it</source>
      <translation>un punto está asignado a un emplazamiento cerrado o que no puede alcanzarlo</translation>
    </message>
    <message>
      <source>the calls are not dispatched in the quickest way</source>
      <translation>los avisos no se despachan de la forma más rápida</translation>
    </message>
    <message>
      <source>Capacity is the cause: {count} bases can reach every zone, but cannot take the {calls} calls to be served. Raise the capacities in '{layer}', FACILITIES or MAX_MINUTES, or lower MIN_SHARE.</source>
      <translation>La causa es la capacidad: {count} bases pueden alcanzar todas las zonas, pero no asumir los {calls} avisos que hay que atender. Aumente las capacidades en '{layer}', FACILITIES o MAX_MINUTES, o reduzca MIN_SHARE.</translation>
    </message>
    <message>
      <source>Mean minutes at that cost</source>
      <translation>Minutos medios con ese coste</translation>
    </message>
    <message>
      <source>The search stopped before this plan was proved to be the quickest of those that cost the same.</source>
      <translation>La búsqueda se detuvo antes de demostrar que este plan es el más rápido de los que cuestan lo mismo.</translation>
    </message>
    <message>
      <source>Benders round {round}, time among the cheapest plans: lower bound {lower}, upper bound {upper}</source>
      <translation>Ronda {round} de Benders, tiempo entre los planes más baratos: cota inferior {lower}, cota superior {upper}</translation>
    </message>
    <message>
      <source>Benders round {round}, cost: lower bound {lower}, upper bound {upper}</source>
      <translation>Ronda {round} de Benders, coste: cota inferior {lower}, cota superior {upper}</translation>
    </message>
    <message>
      <source>none yet</source>
      <translation>aún sin valor</translation>
    </message>
    <message>
      <source>The required sites take all of FACILITIES, and reach no demand in time. Raise it.</source>
      <translation>Los emplazamientos obligatorios agotan FACILITIES y no alcanzan ninguna demanda a tiempo. Aumente su valor.</translation>
    </message>
    <message>
      <source>The time limit stopped the search for the most coverage, so more may be possible.</source>
      <translation>El límite de tiempo detuvo la búsqueda de la cobertura máxima, por lo que quizá se pueda cubrir más.</translation>
    </message>
    <message>
      <source>Front: {done} of {steps} steps done</source>
      <translation>Frente: {done} de {steps} pasos completados</translation>
    </message>
    <message>
      <source>The front is not complete: {reason}. It is given at STEPS even levels.</source>
      <translation>El frente no está completo: {reason}. Se da en STEPS niveles uniformes.</translation>
    </message>
    <message>
      <source>TIME_LIMIT ran out after {count} plans, at {share} of the demand</source>
      <translation>TIME_LIMIT se agotó tras {count} planes, en el {share} de la demanda</translation>
    </message>
    <message>
      <source>it has over {count} plans, which come only to {share} of the demand</source>
      <translation>tiene más de {count} planes, que solo llegan al {share} de la demanda</translation>
    </message>
    <message>
      <source>Front: complete up to {share}</source>
      <translation>Frente: completo hasta el {share}</translation>
    </message>
    <message>
      <source>The front may not be complete, as TIME_LIMIT ran out before its end was proved.</source>
      <translation>Puede que el frente no esté completo, pues TIME_LIMIT se agotó antes de demostrar su final.</translation>
    </message>
    <message>
      <source>{minutes} minutes, stations: {count}</source>
      <translation>{minutes} minutos, estaciones: {count}</translation>
    </message>
    <message>
      <source>The time limit passed before a plan covering {wanted} was found. The best has {share}. Raise TIME_LIMIT.</source>
      <translation>Se agotó el límite de tiempo antes de encontrar un plan que cubra el {wanted}. El mejor cubre el {share}. Aumente TIME_LIMIT.</translation>
    </message>
    <message>
      <source>{wanted} of the demand cannot be covered within {minutes} minutes when FACILITIES is {count}. {share} can. Set MIN_SHARE to {value} or less, or raise FACILITIES or MAX_MINUTES.</source>
      <translation>No se puede cubrir el {wanted} de la demanda en {minutes} minutos cuando FACILITIES es {count}. Sí se puede cubrir el {share}. Fije MIN_SHARE en {value} o menos, o aumente FACILITIES o MAX_MINUTES.</translation>
    </message>
    <message>
      <source>With capacities, {pairs} possible assignments are more than the {most} that can be searched exactly.</source>
      <translation>Con capacidades, las {pairs} asignaciones posibles superan las {most} que admite la búsqueda exacta.</translation>
    </message>
    <message>
      <source>The plan comes from a quick method.</source>
      <translation>El plan procede de un método rápido.</translation>
    </message>
    <message>
      <source>Capacity is the cause: a point goes whole to one site, and some have a larger load than the capacity of any site in reach: {points}. Raise the capacities in '{layer}', or split the points.</source>
      <translation>La causa es la capacidad: cada punto se asigna entero a un solo emplazamiento, y algunos tienen una carga mayor que la capacidad de cualquier emplazamiento al alcance: {points}. Aumente las capacidades en '{layer}' o divida los puntos.</translation>
    </message>
    <message>
      <source>Capacity is the cause: the load to be served is {load}, but the sites that can open hold at most {room}. Raise the capacities in '{layer}', or allow more sites.</source>
      <translation>La causa es la capacidad: la carga que hay que atender es {load}, pero los emplazamientos que pueden abrirse admiten como máximo {room}. Aumente las capacidades en '{layer}' o permita más emplazamientos.</translation>
    </message>
    <message>
      <source>Capacity is the cause: there is a plan without capacities, but the points cannot be shared out whole among the sites that reach them. Raise the capacities in '{layer}', or allow more sites or a longer standard.</source>
      <translation>La causa es la capacidad: existe un plan sin capacidades, pero los puntos no pueden repartirse enteros entre los emplazamientos que los alcanzan. Aumente las capacidades en '{layer}' o permita más emplazamientos o un tiempo objetivo más largo.</translation>
    </message>
    <message>
      <source>{count} sites in '{layer}' are required (id {ids}), but the number of stations is {facilities}, and required sites count in it. Raise FACILITIES to at least {count}, or require fewer sites.</source>
      <translation>{count} emplazamientos de '{layer}' son obligatorios (id {ids}), pero el número de estaciones es {facilities} e incluye los obligatorios. Aumente FACILITIES al menos a {count} o marque menos emplazamientos como obligatorios.</translation>
    </message>
    <message>
      <source>{facilities} stations were asked for, but the number of sites in '{layer}' is {count}. Lower FACILITIES or add candidate sites.</source>
      <translation>Se pidieron {facilities} estaciones, pero el número de emplazamientos en '{layer}' es {count}. Reduzca FACILITIES o añada emplazamientos candidatos.</translation>
    </message>
    <message>
      <source>Each point should have {times} stations in reach, but the number of sites in '{layer}' is {count}. Lower COVER_COUNT or add candidate sites.</source>
      <translation>Cada punto debe tener {times} estaciones al alcance, pero el número de emplazamientos en '{layer}' es {count}. Reduzca COVER_COUNT o añada emplazamientos candidatos.</translation>
    </message>
    <message>
      <source>Demand points left out of the model because the sites cannot reach them: {points}.</source>
      <translation>Puntos de demanda omitidos del modelo porque los emplazamientos no pueden alcanzarlos: {points}.</translation>
    </message>
    <message>
      <source>No site reaches any demand within {minutes} minutes. The quickest response is {quickest} minutes, of which {delay} are the delay. Raise MAX_MINUTES.</source>
      <translation>Ningún emplazamiento alcanza demanda alguna en {minutes} minutos. La respuesta más rápida es de {quickest} minutos, de los que {delay} son la demora. Aumente MAX_MINUTES.</translation>
    </message>
    <message>
      <source>Some demand points have fewer than {times} sites within {minutes} minutes: {points}.</source>
      <translation>Algunos puntos de demanda tienen menos de {times} emplazamientos a {minutes} minutos o menos: {points}.</translation>
    </message>
    <message>
      <source>No site can reach some demand points within {minutes} minutes: {points}.</source>
      <translation>Hay puntos de demanda que ningún emplazamiento alcanza en {minutes} minutos: {points}.</translation>
    </message>
    <message>
      <source>No site can reach some demand points: {points}.</source>
      <translation>Hay puntos de demanda que ningún emplazamiento alcanza: {points}.</translation>
    </message>
    <message>
      <source>With every site open, {share} of the demand is covered.</source>
      <translation>Con todos los emplazamientos abiertos, se cubre el {share} de la demanda.</translation>
    </message>
    <message>
      <source>The smallest standard ({parameter}) at which the sites reach enough is {minutes} minutes.</source>
      <translation>El menor tiempo objetivo ({parameter}) con el que los emplazamientos alcanzan lo suficiente es de {minutes} minutos.</translation>
    </message>
    <message>
      <source>No standard is long enough, as there is no route to these: {points}. Check the roads around them and SNAP_LIMIT, or the matrix.</source>
      <translation>Ningún tiempo objetivo basta, porque no hay ruta hasta estos puntos: {points}. Revise la red viaria a su alrededor y SNAP_LIMIT, o la matriz.</translation>
    </message>
    <message>
      <source>The smallest standard that reaches the others is {minutes} minutes.</source>
      <translation>El menor tiempo objetivo con el que se alcanzan los demás es de {minutes} minutos.</translation>
    </message>
    <message>
      <source>You can also add sites near them, or leave them out with SKIP_UNREACHABLE.</source>
      <translation>También puede añadir emplazamientos cerca de ellos u omitirlos con SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>demand expected in time</source>
      <translation>demanda esperada a tiempo</translation>
    </message>
    <message>
      <source>the number of sites is wrong</source>
      <translation>el número de emplazamientos es incorrecto</translation>
    </message>
    <message>
      <source>Demand points that do not count towards this goal, as none of today's stations has a route to them: {points}. The goal of most cover counts them.</source>
      <translation>Puntos de demanda que no cuentan para este objetivo porque ninguna estación actual tiene ruta hasta ellos: {points}. El objetivo de mayor cobertura sí los cuenta.</translation>
    </message>
    <message>
      <source>No plan was found in time that keeps a route to all the demand. Raise TIME_LIMIT.</source>
      <translation>No se encontró a tiempo ningún plan que conserve una ruta a toda la demanda. Aumente TIME_LIMIT.</translation>
    </message>
    <message>
      <source>Every plan with these closures leaves some demand with no route from any station. Lower CLOSE, or choose the goal of most cover.</source>
      <translation>Todo plan con estos cierres deja parte de la demanda sin ruta desde ninguna estación. Reduzca CLOSE o elija el objetivo de mayor cobertura.</translation>
    </message>
    <message>
      <source>Only one of today's stations can be required to stay.</source>
      <translation>Solo se puede exigir que se quede una estación actual.</translation>
    </message>
    <message>
      <source>{close} of today's {count} stations cannot be closed: {required} must stay open, and a plan needs at least one. Lower CLOSE.</source>
      <translation>No se pueden cerrar {close} de las {count} estaciones actuales: {required} deben seguir abiertas, y un plan necesita al menos una. Reduzca CLOSE.</translation>
    </message>
    <message>
      <source>{add} new stations were asked for, but the number of candidate sites, apart from today's stations, is {count}. Lower ADD or add sites.</source>
      <translation>Se pidieron {add} estaciones nuevas, pero el número de emplazamientos candidatos, sin contar las estaciones actuales, es {count}. Reduzca ADD o añada emplazamientos.</translation>
    </message>
    <message>
      <source>Gradual cover needs the response at which the credit has fallen to nothing. Set LONG_MINUTES to at least the standard (MAX_MINUTES), which is {minutes} minutes.</source>
      <translation>La cobertura gradual necesita la respuesta en la que la puntuación ha bajado a cero. Ponga en LONG_MINUTES al menos el tiempo objetivo (MAX_MINUTES), que es de {minutes} minutos.</translation>
    </message>
    <message>
      <source>gradual cover</source>
      <translation>cobertura gradual</translation>
    </message>
    <message>
      <source>demand weighted by survival</source>
      <translation>demanda ponderada por la supervivencia</translation>
    </message>
    <message>
      <source>Solving plain maximal cover, to compare with</source>
      <translation>Resolviendo la cobertura máxima simple, para comparar</translation>
    </message>
    <message>
      <source>LONG_MINUTES is shorter than MAX_MINUTES. Swap them, or raise it.</source>
      <translation>LONG_MINUTES es menor que MAX_MINUTES. Intercámbielos o aumente el primero.</translation>
    </message>
    <message>
      <source>The number of vehicles is the cause: {count} cannot reach every point within {long} minutes. Raise VEHICLES or LONG_MINUTES.</source>
      <translation>La causa es el número de vehículos: con {count} no se pueden alcanzar todos los puntos en {long} minutos. Aumente VEHICLES o LONG_MINUTES.</translation>
    </message>
    <message>
      <source>With every point within {long} minutes, {count} vehicles cover at most {share} within {minutes}. Lower MIN_SHARE, or raise VEHICLES or MAX_MINUTES.</source>
      <translation>Con todos los puntos a {long} minutos o menos, {count} vehículos cubren como máximo el {share} en {minutes}. Reduzca MIN_SHARE, o aumente VEHICLES o MAX_MINUTES.</translation>
    </message>
    <message>
      <source>a point is not served</source>
      <translation>un punto queda sin atender</translation>
    </message>
    <message>
      <source>the budget is exceeded</source>
      <translation>se supera el presupuesto</translation>
    </message>
    <message>
      <source>a station has less than its minimum load</source>
      <translation>una estación no llega a su carga mínima</translation>
    </message>
    <message>
      <source>a cell has too few stations in reach</source>
      <translation>una celda no tiene suficientes estaciones al alcance</translation>
    </message>
    <message>
      <source>a cell is too far from its station</source>
      <translation>una celda está demasiado lejos de su estación</translation>
    </message>
    <message>
      <source>a station has no category</source>
      <translation>una estación no tiene categoría</translation>
    </message>
    <message>
      <source>a rule of category '{name}' is broken</source>
      <translation>se incumple una regla de la categoría '{name}'</translation>
    </message>
    <message>
      <source>There is no plan. Finding out which constraints conflict</source>
      <translation>No existe ningún plan. Buscando qué restricciones están en conflicto</translation>
    </message>
    <message>
      <source>No plan can meet this constraint: {names}. Loosen it, or add sites.</source>
      <translation>Ningún plan puede cumplir esta restricción: {names}. Flexibilícela o añada emplazamientos.</translation>
    </message>
    <message>
      <source>These constraints conflict: {names}. Without any one of them, the others can be met.</source>
      <translation>Estas restricciones están en conflicto: {names}. Si se quita cualquiera de ellas, las demás pueden cumplirse.</translation>
    </message>
    <message>
      <source>These constraints conflict: {names}. There was no time to tell whether all of them matter.</source>
      <translation>Estas restricciones están en conflicto: {names}. No hubo tiempo de determinar si todas influyen.</translation>
    </message>
    <message>
      <source>The budget must be at least {cost}.</source>
      <translation>El presupuesto debe ser de al menos {cost}.</translation>
    </message>
    <message>
      <source>the required sites (REQUIRED_FIELD)</source>
      <translation>los emplazamientos obligatorios (REQUIRED_FIELD)</translation>
    </message>
    <message>
      <source>the number of stations, {count} (FACILITIES)</source>
      <translation>el número de estaciones, {count} (FACILITIES)</translation>
    </message>
    <message>
      <source>the budget of {budget} (BUDGET)</source>
      <translation>el presupuesto de {budget} (BUDGET)</translation>
    </message>
    <message>
      <source>the standard of each cell (STANDARD_FIELD)</source>
      <translation>el tiempo objetivo de cada celda (STANDARD_FIELD)</translation>
    </message>
    <message>
      <source>the standard of {minutes} minutes (MAX_MINUTES)</source>
      <translation>el tiempo objetivo de {minutes} minutos (MAX_MINUTES)</translation>
    </message>
    <message>
      <source>the longest distance of each cell (DISTANCE_FIELD)</source>
      <translation>la distancia máxima de cada celda (DISTANCE_FIELD)</translation>
    </message>
    <message>
      <source>the number of stations in reach of chosen cells (COVER_COUNT_FIELD)</source>
      <translation>el número de estaciones al alcance de las celdas elegidas (COVER_COUNT_FIELD)</translation>
    </message>
    <message>
      <source>the capacity of the sites (CAPACITY_FIELD)</source>
      <translation>la capacidad de los emplazamientos (CAPACITY_FIELD)</translation>
    </message>
    <message>
      <source>the minimum load of a station (MIN_LOAD_FIELD)</source>
      <translation>la carga mínima de una estación (MIN_LOAD_FIELD)</translation>
    </message>
    <message>
      <source>a station of every category in reach of each cell (SERVICE_LEVELS)</source>
      <translation>una estación de cada categoría al alcance de cada celda (SERVICE_LEVELS)</translation>
    </message>
    <message>
      <source>the number to build of each category</source>
      <translation>el número de estaciones por construir de cada categoría</translation>
    </message>
    <message>
      <source>the sites allowed for each category</source>
      <translation>los emplazamientos permitidos para cada categoría</translation>
    </message>
    <message>
      <source>the standard of each category</source>
      <translation>el tiempo objetivo de cada categoría</translation>
    </message>
    <message>
      <source>the capacity of each category</source>
      <translation>la capacidad de cada categoría</translation>
    </message>
    <message>
      <source>Mean response, weighted by hazard</source>
      <translation>Respuesta media, ponderada por el riesgo</translation>
    </message>
    <message>
      <source>Hazard not served within the standard</source>
      <translation>Riesgo no atendido dentro del tiempo objetivo</translation>
    </message>
    <message>
      <source>Total nuisance</source>
      <translation>Molestia total</translation>
    </message>
    <message>
      <source>Worst cost of serving a cell</source>
      <translation>Peor coste de atender una celda</translation>
    </message>
    <message>
      <source>Worst response</source>
      <translation>Peor respuesta</translation>
    </message>
    <message>
      <source>Worst nuisance at a cell</source>
      <translation>Peor molestia en una celda</translation>
    </message>
    <message>
      <source>The search stopped before the second criterion was proved to be at its best.</source>
      <translation>La búsqueda se detuvo antes de demostrar que el segundo criterio tiene su mejor valor posible.</translation>
    </message>
    <message>
      <source>Rows of the trade-off: {rows}.</source>
      <translation>Filas del compromiso: {rows}.</translation>
    </message>
    <message>
      <source>Cells left out of the model because no site is within their own limits: {points}.</source>
      <translation>Celdas excluidas del modelo porque ningún sitio cumple sus propios límites: {points}.</translation>
    </message>
    <message>
      <source>No site can reach some cells within their own limits: {points}. Loosen those, add sites near them, or leave them out with SKIP_UNREACHABLE.</source>
      <translation>Ningún emplazamiento alcanza algunas celdas dentro de sus propios límites: {points}. Amplíelos, añada emplazamientos cerca, o exclúyalas con SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>{add} stations were to be added, but the number of candidate sites is {count}. Lower ADD.</source>
      <translation>Había que añadir {add} estaciones, pero el número de emplazamientos candidatos es {count}. Baje ADD.</translation>
    </message>
    <message>
      <source>demand with a whole force</source>
      <translation>demanda con dotación completa</translation>
    </message>
    <message>
      <source>{count} nodes are required (id {ids}), but FACILITIES is {facilities}. Raise it, or require fewer.</source>
      <translation>{count} nodos son obligatorios (id {ids}), pero FACILITIES es {facilities}. Auméntelo o marque menos nodos como obligatorios.</translation>
    </message>
    <message>
      <source>The delay leaves no time to drive. Raise MAX_MINUTES above DELAY.</source>
      <translation>La demora no deja tiempo para conducir. Aumente MAX_MINUTES por encima de DELAY.</translation>
    </message>
    <message>
      <source>Even with a station at every node, some stretches cannot be covered within {minutes} minutes: {stretches}. The smallest standard that works is {needed} minutes. Raise MAX_MINUTES, or add a place to turn.</source>
      <translation>Incluso con una estación en cada nodo, algunos tramos no pueden cubrirse en {minutes} minutos: {stretches}. El menor tiempo objetivo viable es de {needed} minutos. Aumente MAX_MINUTES o añada un cambio de sentido.</translation>
    </message>
    <message>
      <source>The search stopped before the worst response was proved to be the lowest for that many stations.</source>
      <translation>La búsqueda se detuvo antes de demostrar que la peor respuesta es la menor posible con ese número de estaciones.</translation>
    </message>
    <message>
      <source>There are too many places for a station. Use fewer nodes or a longer standard, or turn off ANYWHERE.</source>
      <translation>Hay demasiados lugares posibles para una estación. Use menos nodos o un tiempo objetivo más largo, o desactive ANYWHERE.</translation>
    </message>
    <message>
      <source>On a one-way road only a station at the first node reaches the first stretch. Raise FACILITIES.</source>
      <translation>En una vía de sentido único, solo una estación en el primer nodo alcanza el primer tramo. Aumente FACILITIES.</translation>
    </message>
    <message>
      <source>The plan failed its recheck, so nothing was written. Please report it with the inputs.</source>
      <translation>El plan no superó la verificación, por lo que no se escribió nada. Notifique el error y adjunte los datos de entrada.</translation>
    </message>
    <message>
      <source>The plan opens {count} of the {facilities} stations allowed: it has no use for more.</source>
      <translation>El plan abre {count} de las {facilities} estaciones permitidas: más no aportarían nada.</translation>
    </message>
    <message>
      <source>The number of stations is the cause: {count} cannot reach every point within {minutes} minutes.</source>
      <translation>La causa es el número de estaciones: con {count} no se pueden alcanzar todos los puntos en {minutes} minutos.</translation>
    </message>
    <message>
      <source>Raise FACILITIES or MAX_MINUTES.</source>
      <translation>Aumente FACILITIES o MAX_MINUTES.</translation>
    </message>
    <message>
      <source>Too many sites are near each point to fit in memory. Use fewer sites or a coarser demand grid.</source>
      <translation>Hay demasiados emplazamientos cerca de cada punto para caber en memoria. Use menos emplazamientos o una malla de demanda más gruesa.</translation>
    </message>
    <message>
      <source>This model takes no capacities. Leave them out, or use maximal cover.</source>
      <translation>Este modelo no admite capacidades. Omítalas, o use la cobertura máxima.</translation>
    </message>
    <message>
      <source>The lowest worst case lies between {low} and {high}</source>
      <translation>El menor valor posible del peor caso está entre {low} y {high}</translation>
    </message>
    <message>
      <source>The number of stations is the cause: {count} cannot reach every point, because the roads or the matrix fall into separate parts.</source>
      <translation>La causa es el número de estaciones: con {count} no se pueden alcanzar todos los puntos, porque la red viaria o la matriz se divide en partes inconexas.</translation>
    </message>
    <message>
      <source>Required sites take up {count} of them.</source>
      <translation>Los emplazamientos obligatorios ocupan {count} de ellas.</translation>
    </message>
    <message>
      <source>The fewest that can is {count} (FACILITIES).</source>
      <translation>El mínimo necesario es {count} (FACILITIES).</translation>
    </message>
    <message>
      <source>{count} can.</source>
      <translation>Con {count} sí es posible.</translation>
    </message>
    <message>
      <source>With {count}, the smallest standard (MAX_MINUTES) that works is {minutes} minutes.</source>
      <translation>Con {count}, el menor tiempo objetivo (MAX_MINUTES) viable es de {minutes} minutos.</translation>
    </message>
    <message>
      <source>With {count}, a standard (MAX_MINUTES) of {minutes} minutes works.</source>
      <translation>Con {count}, es viable un tiempo objetivo (MAX_MINUTES) de {minutes} minutos.</translation>
    </message>
    <message>
      <source>The plan failed its recheck, so nothing was written: {faults}. This is a fault in Response Planner or its solver; please report it with the inputs.</source>
      <translation>El plan no superó la verificación, por lo que no se escribió nada: {faults}. Es un error de Response Planner o de su optimizador; notifíquelo y adjunte los datos de entrada.</translation>
    </message>
    <message>
      <source>a required site is closed</source>
      <translation>un emplazamiento obligatorio está cerrado</translation>
    </message>
    <message>
      <source>a site is over its capacity</source>
      <translation>un emplazamiento supera su capacidad</translation>
    </message>
    <message>
      <source>a point was skipped although it can be reached</source>
      <translation>se omitió un punto que sí puede alcanzarse</translation>
    </message>
    <message>
      <source>too little demand is covered</source>
      <translation>no se cubre suficiente demanda</translation>
    </message>
    <message>
      <source>the objective is {actual}, not {claimed}</source>
      <translation>el valor objetivo es {actual}, no {claimed}</translation>
    </message>
    <message>
      <source>the plan is better than its own bound</source>
      <translation>el plan es mejor que su propia cota</translation>
    </message>
    <message>
      <source>Demand points that weigh 0 need no cover: {points}. Without a weight field they all do.</source>
      <translation>Los puntos de demanda con peso 0 no necesitan cobertura: {points}. Sin un campo de peso, todos la necesitan.</translation>
    </message>
    <message>
      <source>Number or cost of stations</source>
      <translation>Número o coste de las estaciones</translation>
    </message>
    <message>
      <source>The sites and points in reach of each other are too many for an exact search to fit in memory.</source>
      <translation>Los emplazamientos y puntos al alcance unos de otros son demasiados para que una búsqueda exacta quepa en la memoria.</translation>
    </message>
    <message>
      <source>id {ids}</source>
      <translation>id {ids}</translation>
    </message>
    <message>
      <source>{sites} sites in '{site_layer}' and {points} points in '{demand_layer}' make more than the {most} pairs that this model can hold. Use fewer candidate sites or a coarser demand grid.</source>
      <translation>{sites} emplazamientos en '{site_layer}' y {points} puntos en '{demand_layer}' forman más de los {most} pares que admite este modelo. Use menos emplazamientos candidatos o una malla de demanda más gruesa.</translation>
    </message>
    <message>
      <source>Each of the {count} required sites in '{layer}' needs a vehicle, and room for it. Raise VEHICLES, or require fewer.</source>
      <translation>Cada uno de los {count} emplazamientos obligatorios de '{layer}' necesita un vehículo y espacio para él. Aumente VEHICLES o marque menos como obligatorios.</translation>
    </message>
    <message>
      <source>Capacity is the cause: the sites in '{layer}' hold {room} vehicles, not {count}. Lower VEHICLES.</source>
      <translation>La causa es la capacidad: los emplazamientos de '{layer}' admiten {room} vehículos, no {count}. Reduzca VEHICLES.</translation>
    </message>
    <message>
      <source>demand covered twice</source>
      <translation>demanda cubierta dos veces</translation>
    </message>
    <message>
      <source>the vehicles do not add up</source>
      <translation>el total de vehículos no cuadra</translation>
    </message>
    <message>
      <source>a point is beyond the long standard</source>
      <translation>un punto queda fuera del tiempo objetivo largo</translation>
    </message>
    <message>
      <source>see {mark}</source>
      <translation>véase {mark}</translation>
    </message>
    <message>
      <source>{low} to {high} min</source>
      <translation>{low} a {high} min</translation>
    </message>
    <message>
      <source>One base</source>
      <translation>Una base</translation>
    </message>
    <message>
      <source>Two bases</source>
      <translation>Dos bases</translation>
    </message>
    <message>
      <source>Three or more</source>
      <translation>Tres o más</translation>
    </message>
    <message>
      <source>Over {minutes} min</source>
      <translation>Más de {minutes} min</translation>
    </message>
    <message>
      <source>Cancelled. No output was kept.</source>
      <translation>Cancelado. No se conservó ninguna salida.</translation>
    </message>
    <message>
      <source>A freed vehicle has no route to any base with room. Add the missing pairs to the matrix.</source>
      <translation>Un vehículo liberado no tiene ruta a ninguna base con espacio. Añada a la matriz los pares que faltan.</translation>
    </message>
    <message>
      <source>Searching. {quantity}: {objective} so far, and no plan can beat {bound} (gap {gap})</source>
      <translation>Buscando. {quantity}: {objective} por ahora, y ningún plan puede mejorar {bound} (brecha del {gap})</translation>
    </message>
    <message>
      <source>The solver, HiGHS {version}, rejected the option {option} = {value}. Install another highspy.</source>
      <translation>El optimizador, HiGHS {version}, rechazó la opción {option} = {value}. Instale otro highspy.</translation>
    </message>
    <message>
      <source>The solver refused the model. Look for extreme weights, costs or capacities.</source>
      <translation>El optimizador rechazó el modelo. Busque valores extremos en los pesos, costes o capacidades.</translation>
    </message>
    <message>
      <source>The solver stopped with '{status}'. Look for extreme weights, costs or capacities.</source>
      <translation>El optimizador se detuvo con '{status}'. Busque valores extremos en los pesos, costes o capacidades.</translation>
    </message>
    <message>
      <source>'{layer}' has quotes that are never closed. They are read as plain text, in lines {lines}.</source>
      <translation>'{layer}' tiene comillas que no se cierran. Se leen como texto normal, en las líneas {lines}.</translation>
    </message>
    <message>
      <source>In '{layer}', quotes join lines that could each be a row, from lines {lines}. If they are rows, remove the quotes.</source>
      <translation>En '{layer}', unas comillas unen líneas que podrían ser filas distintas, desde las líneas {lines}. Si lo son, quite las comillas.</translation>
    </message>
    <message>
      <source>'{layer}' is damaged. Save it again as CSV in UTF-8.</source>
      <translation>'{layer}' está dañado. Vuelva a guardarlo como CSV en UTF-8.</translation>
    </message>
    <message>
      <source>'{layer}' is not in {encoding}, as was stated. Correct its .cpg file or the layer's encoding.</source>
      <translation>'{layer}' no está en {encoding}, como se indicó. Corrija su archivo .cpg o la codificación de la capa.</translation>
    </message>
    <message>
      <source>'{layer}' is not UTF-8, so it is read as {encoding}, which gives '{example}'. If that is wrong, save it as UTF-8, or name its encoding in a .cpg file beside it.</source>
      <translation>'{layer}' no está en UTF-8, así que se lee como {encoding}, que da '{example}'. Si no es correcto, guárdelo en UTF-8 o indique su codificación en un archivo .cpg junto a él.</translation>
    </message>
    <message>
      <source>'{layer}' has a nearly empty sheet with values as far as row {row} and column {column}, which would take too much memory to read. Delete the stray cells beyond the table, or copy the table to a new workbook.</source>
      <translation>'{layer}' tiene una hoja casi vacía con valores hasta la fila {row} y la columna {column}, y leerla ocuparía demasiada memoria. Borre las celdas sueltas que hay fuera de la tabla, o copie la tabla a un libro nuevo.</translation>
    </message>
    <message>
      <source>a number with decimals</source>
      <translation>un número con decimales</translation>
    </message>
    <message>
      <source>In field '{field}' of '{layer}', dates like '{value}' are read with the year first, as they then lie closest together. If that is wrong, set DATE_ORDER.</source>
      <translation>En el campo '{field}' de '{layer}', las fechas como '{value}' se leen con el año primero, porque así quedan más juntas. Si no es así, indique DATE_ORDER.</translation>
    </message>
    <message>
      <source>In field '{field}' of '{layer}', dates like '{value}' are read with the year last, but would lie closer together with the year first. Set DATE_ORDER to say which.</source>
      <translation>En el campo '{field}' de '{layer}', las fechas como '{value}' se leen con el año al final, pero quedarían más juntas con el año primero. Indique cuál en DATE_ORDER.</translation>
    </message>
    <message>
      <source>In field '{field}' of '{layer}', '{value}' is read as {reading}, going by the other columns. If that is wrong, set NUMBER_FORMAT.</source>
      <translation>En el campo '{field}' de '{layer}', '{value}' se lee como {reading}, a juzgar por las demás columnas. Si no es así, indique NUMBER_FORMAT.</translation>
    </message>
    <message>
      <source>'{layer}' is empty. Choose another file.</source>
      <translation>'{layer}' está vacío. Elija otro archivo.</translation>
    </message>
    <message>
      <source>The header of '{layer}' is taken from row {row}.</source>
      <translation>El encabezado de '{layer}' se toma de la fila {row}.</translation>
    </message>
    <message>
      <source>Cells of '{layer}' that take the value of a merged cell above them: {count}.</source>
      <translation>Celdas de '{layer}' que toman el valor de una celda combinada superior: {count}.</translation>
    </message>
    <message>
      <source>Row {line} of '{layer}' has more values than the header has names. Put quotes around values that hold the separator, such as a decimal comma.</source>
      <translation>La fila {line} de '{layer}' tiene más valores que nombres hay en el encabezado. Ponga entre comillas los valores que contengan el separador, como una coma decimal.</translation>
    </message>
    <message>
      <source>one without a label</source>
      <translation>una sin rótulo</translation>
    </message>
    <message>
      <source>Rows of '{layer}' that hold totals, and are not used: {count} ({rows}).</source>
      <translation>Filas de '{layer}' que contienen totales y no se usan: {count} ({rows}).</translation>
    </message>
    <message>
      <source>Rows of '{layer}' that hold only a note, and are not used: {count} ({rows}).</source>
      <translation>Filas de '{layer}' que solo contienen una nota y no se usan: {count} ({rows}).</translation>
    </message>
    <message>
      <source>Rows of '{layer}' with nothing but a note beside the table: {count} ({rows}).</source>
      <translation>Filas de '{layer}' sin nada más que una nota junto a la tabla: {count} ({rows}).</translation>
    </message>
    <message>
      <source>Rows of '{layer}' that look like totals, but are used: {count} ({rows}). Remove them if they are.</source>
      <translation>Filas de '{layer}' que parecen totales, pero se usan: {count} ({rows}). Quítelas si lo son.</translation>
    </message>
    <message>
      <source>Rows of '{layer}' with text past the header's end, which is taken as a note: {count} ({rows}). If a value holds the separator, put quotes around it.</source>
      <translation>Filas de '{layer}' con texto más allá del final del encabezado, que se toma como nota: {count} ({rows}). Si un valor contiene el separador, póngalo entre comillas.</translation>
    </message>
    <message>
      <source>feature {names}</source>
      <translation>objeto {names}</translation>
    </message>
    <message>
      <source>features {names}</source>
      <translation>objetos {names}</translation>
    </message>
    <message>
      <source>Layer '{layer}', field '{field}', {features}</source>
      <translation>Capa '{layer}', campo '{field}', {features}</translation>
    </message>
    <message>
      <source>Layer '{layer}', {features}</source>
      <translation>Capa '{layer}', {features}</translation>
    </message>
    <message>
      <source>the id is NULL or empty. Fill it in, or choose another id field.</source>
      <translation>el id es NULL o está vacío. Complételo o elija otro campo de id.</translation>
    </message>
    <message>
      <source>In field '{field}', these are taken as the same: {names}.</source>
      <translation>En el campo '{field}', estos valores se consideran iguales: {names}.</translation>
    </message>
    <message>
      <source>the id '{id}' is a duplicate. Make the ids unique, or choose another id field.</source>
      <translation>el id '{id}' está duplicado. Haga que los id sean únicos o elija otro campo de id.</translation>
    </message>
    <message>
      <source>'{value}' could have the day or the month first. Set 'Order of dates' (DATE_ORDER).</source>
      <translation>'{value}' podría tener primero el día o el mes. Indique 'Orden de las fechas' (DATE_ORDER).</translation>
    </message>
    <message>
      <source>Field '{field}' of '{layer}' names time zones that are not known: {zones}. Intervals across a change of clocks may be an hour out. Write offsets, such as +02:00.</source>
      <translation>El campo '{field}' de '{layer}' nombra zonas horarias desconocidas: {zones}. Los intervalos que crucen un cambio de hora pueden errar en una hora. Escriba desfases, como +02:00.</translation>
    </message>
    <message>
      <source>day and month are swapped up to the 12th of each month, as a spreadsheet set for another country does. They are turned back, so '{value}' is read as {date}.</source>
      <translation>el día y el mes están intercambiados hasta el 12 de cada mes, como hace una hoja de cálculo configurada para otro país. Se corrigen, de modo que '{value}' se lee como {date}.</translation>
    </message>
    <message>
      <source>day and month seem swapped up to the 12th of each month, as a spreadsheet set for another country does: '{value}' may mean {date}. They are used as written. If they are swapped, export the log again and use it without saving it from a spreadsheet.</source>
      <translation>el día y el mes parecen intercambiados hasta el 12 de cada mes, como hace una hoja de cálculo configurada para otro país: '{value}' puede ser {date}. Se usan tal como están. Si están intercambiados, exporte de nuevo el registro y úselo sin guardarlo desde una hoja de cálculo.</translation>
    </message>
    <message>
      <source>The times in field '{field}' of '{layer}' take their AM and PM from '{other}'.</source>
      <translation>Las horas del campo '{field}' de '{layer}' toman su AM y PM de '{other}'.</translation>
    </message>
    <message>
      <source>The times in field '{field}' of '{layer}' seem to be on a 12-hour clock, but have no AM or PM of their own, so none falls in the afternoon. Write them as 14:05 or 2:05 PM.</source>
      <translation>Las horas del campo '{field}' de '{layer}' parecen de un reloj de 12 horas, pero no tienen AM ni PM propios, así que ninguna cae por la tarde. Escríbalas como 14:05 o 2:05 PM.</translation>
    </message>
    <message>
      <source>'{value}' is not a date in any spelling that is known, and no other cell can be read. Write dates as 2026-03-31 14:05, or choose another field.</source>
      <translation>'{value}' no es una fecha en ningún formato conocido, y tampoco se puede leer ninguna otra celda. Escriba las fechas como 2026-03-31 14:05, o elija otro campo.</translation>
    </message>
    <message>
      <source>'{value}' is not a date like the others. Write it as 2026-03-31 14:05, or check DATE_ORDER.</source>
      <translation>'{value}' no es una fecha como las demás. Escríbala como 2026-03-31 14:05 o compruebe DATE_ORDER.</translation>
    </message>
    <message>
      <source>in '{value}' the mark could separate thousands or decimals. Set 'Decimal mark in text' (NUMBER_FORMAT) to point (1) or comma (2).</source>
      <translation>en '{value}' el signo podría separar miles o decimales. En 'Separador decimal en textos' (NUMBER_FORMAT), elija punto (1) o coma (2).</translation>
    </message>
    <message>
      <source>the value is NULL. Enter a number, 0 if there is none.</source>
      <translation>el valor es NULL. Introduzca un número, o 0 si no hay ninguno.</translation>
    </message>
    <message>
      <source>the value must be a whole number, 0 or more. Correct it.</source>
      <translation>el valor debe ser un número entero, 0 o mayor. Corríjalo.</translation>
    </message>
    <message>
      <source>{values} is a code for no data. Enter a number, 0 if there is none.</source>
      <translation>{values} es un código de sin datos. Escriba un número, 0 si no hay.</translation>
    </message>
    <message>
      <source>{values} looks like a code for no data, yet is counted, and makes {share} of the total. If it is one, enter the real number or 0.</source>
      <translation>{values} parece un código de sin datos, pero se cuenta, y supone el {share} del total. Si lo es, escriba el número real o 0.</translation>
    </message>
    <message>
      <source>Layer '{layer}', field '{field}': every weight is 0. Choose another weight field, or none.</source>
      <translation>Capa '{layer}', campo '{field}': todos los pesos son 0. Elija otro campo de peso, o ninguno.</translation>
    </message>
    <message>
      <source>the value {value:g} is negative. Enter 0 or more, or filter such features out.</source>
      <translation>el valor {value:g} es negativo. Introduzca 0 o más, o excluya esos objetos con un filtro.</translation>
    </message>
    <message>
      <source>'{layer}' has a value or a formatted cell far beyond its table, which GDAL cannot read. Delete the rows and columns beyond the table on every sheet, or copy the table to a new workbook.</source>
      <translation>'{layer}' tiene un valor o una celda con formato muy lejos de su tabla, y GDAL no puede leerlo. Elimine las filas y columnas que hay fuera de la tabla en todas las hojas, o copie la tabla a un libro nuevo.</translation>
    </message>
    <message>
      <source>'{layer}' has no sheet that can be read. Save it again, as .xlsx or CSV.</source>
      <translation>'{layer}' no tiene ninguna hoja legible. Vuelva a guardarlo como .xlsx o CSV.</translation>
    </message>
    <message>
      <source>'{layer}' has no sheet '{tab}'. After |layername=, write one of: {names}.</source>
      <translation>'{layer}' no tiene la hoja '{tab}'. Después de |layername=, escriba una de estas: {names}.</translation>
    </message>
    <message>
      <source>Sheet '{tab}' of '{layer}' is read.</source>
      <translation>Se lee la hoja '{tab}' de '{layer}'.</translation>
    </message>
    <message>
      <source>'{layer}' has several sheets, layers or folders, and only '{tab}' is read, not {others}. For another, add |layername= and its name to the path. For all, use 'Merge vector layers' first.</source>
      <translation>'{layer}' tiene varias hojas, capas o carpetas, y solo se lee '{tab}', no {others}. Para otra, añada |layername= y su nombre a la ruta. Para todas, use antes 'Unir capas vectoriales'.</translation>
    </message>
    <message>
      <source>1,234.5</source>
      <translation>1.234,5</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <source>Point far from any road</source>
      <translation>Punto lejos de toda vía</translation>
    </message>
    <message>
      <source>Point with no road</source>
      <translation>Punto sin vía</translation>
    </message>
    <message>
      <source>Point with no way out</source>
      <translation>Punto sin salida</translation>
    </message>
    <message>
      <source>Point on a closed road</source>
      <translation>Punto en una vía cortada</translation>
    </message>
    <message>
      <source>Closure that meets no road</source>
      <translation>Corte que no toca ninguna vía</translation>
    </message>
    <message>
      <source>Roads cut off from the rest</source>
      <translation>Vías aisladas del resto</translation>
    </message>
    <message>
      <source>Crossing without a junction</source>
      <translation>Cruce sin intersección</translation>
    </message>
    <message>
      <source>End that is not joined</source>
      <translation>Extremo sin unir</translation>
    </message>
    <message>
      <source>Turn ban that no longer fits</source>
      <translation>Giro prohibido que ya no encaja</translation>
    </message>
    <message>
      <source>Broken line</source>
      <translation>Línea defectuosa</translation>
    </message>
    <message>
      <source>These isochrones would take more than {most} cells of {cell} m. Raise CELL_SIZE, or use fewer sites or minutes.</source>
      <translation>Estas isócronas requerirían más de {most} celdas de {cell} m. Aumente CELL_SIZE o use menos emplazamientos o minutos.</translation>
    </message>
    <message>
      <source>Travel times were kept from an earlier run, as nothing that they rest on has changed.</source>
      <translation>Se han conservado los tiempos de viaje de una ejecución anterior, pues no ha cambiado nada de lo que dependen.</translation>
    </message>
    <message>
      <source>Working out travel times, which are kept for the next run</source>
      <translation>Calculando los tiempos de viaje, que se guardan para la próxima ejecución</translation>
    </message>
    <message>
      <source>Travel times could not be kept: {reason}.</source>
      <translation>No se pudieron guardar los tiempos de viaje: {reason}.</translation>
    </message>
    <message>
      <source>A file in the cache of travel times was damaged, so it is not used.</source>
      <translation>Un archivo de la caché de tiempos de viaje estaba dañado, así que no se usa.</translation>
    </message>
    <message>
      <source>CLOSURES shuts every road. Choose a layer with only what is closed.</source>
      <translation>CLOSURES corta todas las vías. Elija una capa que contenga solo lo que está cortado.</translation>
    </message>
    <message>
      <source>a reply that is not openrouteservice's</source>
      <translation>una respuesta que no es de openrouteservice</translation>
    </message>
    <message>
      <source>HTTP {status}: {message}</source>
      <translation>HTTP {status}: {message}</translation>
    </message>
    <message>
      <source>The server wants a key. Give one through AUTH or the environment variable ORS_API_KEY.</source>
      <translation>El servidor pide una clave. Indíquela mediante AUTH o la variable de entorno ORS_API_KEY.</translation>
    </message>
    <message>
      <source>The proxy wants a user and password. Set them under Settings &gt; Options &gt; Network.</source>
      <translation>El proxy pide usuario y contraseña. Indíquelos en Configuración &gt; Opciones &gt; Red.</translation>
    </message>
    <message>
      <source>The server kept asking to slow down. Run again later.</source>
      <translation>El servidor pidió repetidamente reducir el ritmo de solicitudes. Vuelva a ejecutar más tarde.</translation>
    </message>
    <message>
      <source>The server is not working properly. Run again later.</source>
      <translation>El servidor no funciona correctamente. Vuelva a ejecutar más tarde.</translation>
    </message>
    <message>
      <source>Check that {url} is an openrouteservice address. A server of your own ends in /ors.</source>
      <translation>Compruebe que {url} es una dirección de openrouteservice. La de un servidor propio termina en /ors.</translation>
    </message>
    <message>
      <source>The server refused the request with code {code}. Check that it has this PROFILE.</source>
      <translation>El servidor rechazó la solicitud con el código {code}. Compruebe que dispone de este PROFILE.</translation>
    </message>
    <message>
      <source>The daily quota is spent. Run again after {time}.</source>
      <translation>Se agotó la cuota diaria. Vuelva a ejecutar después de {time}.</translation>
    </message>
    <message>
      <source>The daily quota is spent. It renews 24 hours after the first request.</source>
      <translation>Se agotó la cuota diaria. Se renueva 24 horas después de la primera solicitud.</translation>
    </message>
    <message>
      <source>Either the key is wrong or its daily quota is spent. Look at your openrouteservice account.</source>
      <translation>La clave es incorrecta o se agotó su cuota diaria. Consulte su cuenta de openrouteservice.</translation>
    </message>
    <message>
      <source>The key was refused. Check the one in AUTH or ORS_API_KEY.</source>
      <translation>Se rechazó la clave. Revise la indicada en AUTH o en ORS_API_KEY.</translation>
    </message>
    <message>
      <source>The public service draws at most {most} minutes for {profile}. Lower MINUTES.</source>
      <translation>El servicio público dibuja como máximo {most} minutos para {profile}. Reduzca MINUTES.</translation>
    </message>
    <message>
      <source>The server does not draw isochrones this large. Lower MINUTES. ({message})</source>
      <translation>El servidor no dibuja isócronas tan grandes. Reduzca MINUTES. ({message})</translation>
    </message>
    <message>
      <source>The server takes fewer than {count} pairs at once.</source>
      <translation>El servidor admite menos de {count} pares a la vez.</translation>
    </message>
    <message>
      <source>URL must be a plain address such as http://localhost:8082/ors, with no key or password in it. Give a key through AUTH or the environment variable ORS_API_KEY.</source>
      <translation>URL debe ser una dirección simple, como http://localhost:8082/ors, sin clave ni contraseña. Indique la clave mediante AUTH o la variable de entorno ORS_API_KEY.</translation>
    </message>
    <message>
      <source>Requests to {url}: {total}, of which {stored} are already stored and {due} are to send.</source>
      <translation>Solicitudes a {url}: {total}, de las que {stored} ya están guardadas y {due} quedan por enviar.</translation>
    </message>
    <message>
      <source>A free key allows about {count} requests a day. Run again each day until the job is done.</source>
      <translation>Una clave gratuita permite unas {count} solicitudes al día. Vuelva a ejecutar cada día hasta completar el trabajo.</translation>
    </message>
    <message>
      <source>The reply from {url} is not what openrouteservice sends. Check URL.</source>
      <translation>La respuesta de {url} no es la que envía openrouteservice. Revise URL.</translation>
    </message>
    <message>
      <source>The replies so far are stored, so a rerun carries on from here.</source>
      <translation>Las respuestas recibidas están guardadas, por lo que una nueva ejecución continuará desde aquí.</translation>
    </message>
    <message>
      <source>A reply could not be stored ({reason}). Free some space in the QGIS profile's folder.</source>
      <translation>No se pudo guardar una respuesta ({reason}). Libere espacio en la carpeta del perfil de QGIS.</translation>
    </message>
    <message>
      <source>The job needs at least {count} requests, and MAX_REQUESTS is {most}. Raise it, or ask for less.</source>
      <translation>El trabajo necesita al menos {count} solicitudes y MAX_REQUESTS es {most}. Auméntelo o pida menos datos.</translation>
    </message>
    <message>
      <source>HTTP {status}</source>
      <translation>HTTP {status}</translation>
    </message>
    <message>
      <source>The reply from {url} is not JSON. Check URL and the proxy settings.</source>
      <translation>La respuesta de {url} no es JSON. Revise URL y la configuración del proxy.</translation>
    </message>
    <message>
      <source>The server fails every request. Check that it covers this area, and the layers' CRS. ({message})</source>
      <translation>El servidor falla en todas las solicitudes. Compruebe que cubre esta área y revise el SRC de las capas. ({message})</translation>
    </message>
    <message>
      <source>The request timed out after {seconds} s. Raise TIMEOUT, or run again later.</source>
      <translation>La solicitud agotó el tiempo de espera tras {seconds} s. Aumente TIMEOUT o vuelva a ejecutar más tarde.</translation>
    </message>
    <message>
      <source>The proxy cannot be reached. Check Settings &gt; Options &gt; Network.</source>
      <translation>No se puede conectar con el proxy. Revise Configuración &gt; Opciones &gt; Red.</translation>
    </message>
    <message>
      <source>The server's certificate was not accepted. Check URL, or name your own in REQUESTS_CA_BUNDLE.</source>
      <translation>No se aceptó el certificado del servidor. Revise URL o indique su propio certificado en REQUESTS_CA_BUNDLE.</translation>
    </message>
    <message>
      <source>There is no connection to {url}. Check URL, and that the server is running.</source>
      <translation>No hay conexión con {url}. Revise URL y compruebe que el servidor está en marcha.</translation>
    </message>
    <message>
      <source>Waiting {seconds} s before trying again: {reason}</source>
      <translation>Esperando {seconds} s antes de reintentar: {reason}</translation>
    </message>
    <message>
      <source>The file '{path}' does not exist. Choose an .osm, .osm.gz or .pbf file.</source>
      <translation>El archivo '{path}' no existe. Elija un archivo .osm, .osm.gz o .pbf.</translation>
    </message>
    <message>
      <source>it is cut short or damaged</source>
      <translation>está truncado o dañado</translation>
    </message>
    <message>
      <source>'{path}' cannot be read in full: {reason}. Download it again, as .osm, .osm.gz or .pbf.</source>
      <translation>'{path}' no se puede leer por completo: {reason}. Vuelva a descargarlo como .osm, .osm.gz o .pbf.</translation>
    </message>
    <message>
      <source>it is empty</source>
      <translation>está vacío</translation>
    </message>
    <message>
      <source>the archive does not hold exactly one OpenStreetMap file (a shapefile of roads needs no import)</source>
      <translation>el archivo comprimido no contiene exactamente un archivo de OpenStreetMap (un shapefile de vías no necesita importarse)</translation>
    </message>
    <message>
      <source>it holds history or another extension ({names})</source>
      <translation>contiene historial u otra extensión ({names})</translation>
    </message>
    <message>
      <source>its blocks are compressed with LZ4 or Zstandard, not the usual zlib</source>
      <translation>sus bloques están comprimidos con LZ4 o Zstandard, y no con el zlib habitual</translation>
    </message>
    <message>
      <source>it is not OpenStreetMap XML, JSON or PBF</source>
      <translation>no es XML, JSON ni PBF de OpenStreetMap</translation>
    </message>
    <message>
      <source>it is cut short, damaged or not in UTF-8 at line {line}</source>
      <translation>está truncado, dañado o no está en UTF-8 en la línea {line}</translation>
    </message>
    <message>
      <source>The road layer has no line of any length. Choose a layer with road lines.</source>
      <translation>La capa de red viaria no tiene ninguna línea de longitud mayor que cero. Elija una capa con líneas de vías.</translation>
    </message>
    <message>
      <source>Every road is closed. Check the direction codes, VALUE_CLOSED and the minutes.</source>
      <translation>Todas las vías están cerradas. Revise los códigos de sentido, VALUE_CLOSED y los minutos.</translation>
    </message>
    <message>
      <source>The roads are too long for a site every {metres} m. Raise SPACING, or clip the roads.</source>
      <translation>Las vías son demasiado largas para un emplazamiento cada {metres} m. Aumente SPACING o recorte las vías.</translation>
    </message>
    <message>
      <source>Response Planner needs Python {needed} or later, and this QGIS has Python {found}. Install a newer QGIS from qgis.org. Help &gt; About shows which Python it has.</source>
      <translation>Response Planner necesita Python {needed} o posterior, y este QGIS tiene Python {found}. Instale un QGIS más reciente desde qgis.org. Ayuda &gt; Acerca de indica qué Python tiene.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>Cancelando…</translation>
    </message>
    <message>
      <source>Bases now</source>
      <translation>Bases ahora</translation>
    </message>
    <message>
      <source>Staffed</source>
      <translation>Ocupada</translation>
    </message>
    <message>
      <source>Vacant</source>
      <translation>Vacante</translation>
    </message>
    <message>
      <source>Layers and standard</source>
      <translation>Capas y tiempo objetivo</translation>
    </message>
    <message>
      <source>Load the board</source>
      <translation>Cargar el tablero</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Desconocido</translation>
    </message>
    <message>
      <source>Choose a study, or the bases and the demand.</source>
      <translation>Elija un estudio, o las bases y la demanda.</translation>
    </message>
    <message>
      <source>Untick the bases that are vacant:</source>
      <translation>Desmarque las bases que están vacantes:</translation>
    </message>
    <message>
      <source>Freed vehicle's home</source>
      <translation>Base del vehículo liberado</translation>
    </message>
    <message>
      <source>It is at</source>
      <translation>Se encuentra en</translation>
    </message>
    <message>
      <source>Working out travel times</source>
      <translation>Calculando los tiempos de viaje</translation>
    </message>
    <message>
      <source>A scene near {base}</source>
      <translation>Un lugar cerca de {base}</translation>
    </message>
    <message>
      <source>Uncovered now: {people} ({share}).</source>
      <translation>Sin cubrir ahora: {people} ({share}).</translation>
    </message>
    <message>
      <source>Regains</source>
      <translation>Recupera</translation>
    </message>
    <message>
      <source>No base is vacant.</source>
      <translation>No hay ninguna base vacante.</translation>
    </message>
    <message>
      <source>No vacant base can be reached, so there is nothing to advise.</source>
      <translation>No se puede llegar a ninguna base vacante, así que no hay nada que aconsejar.</translation>
    </message>
    <message>
      <source>Go to {base}. {reason}</source>
      <translation>Vaya a {base}. {reason}</translation>
    </message>
    <message>
      <source>Without roads, travel is in a straight line at {speed} km/h.</source>
      <translation>Sin red viaria, los viajes son en línea recta a {speed} km/h.</translation>
    </message>
    <message>
      <source>Front or coverage table</source>
      <translation>Frente o tabla de cobertura</translation>
    </message>
    <message>
      <source>Run 'Time against coverage' or the sweep, then choose its table.</source>
      <translation>Ejecute 'Tiempo frente a cobertura' o el barrido y elija después su tabla.</translation>
    </message>
    <message>
      <source>Total minutes</source>
      <translation>Minutos totales</translation>
    </message>
    <message>
      <source>Click a point or a row to see that plan's stations on the map.</source>
      <translation>Pulse un punto o una fila para ver en el mapa las estaciones de ese plan.</translation>
    </message>
    <message>
      <source>Choose the layer of candidate sites that the table was made from.</source>
      <translation>Elija la capa de emplazamientos candidatos con la que se hizo la tabla.</translation>
    </message>
    <message>
      <source>'{layer}' has no site '{id}'. Choose the layer and the id field that the table was made with.</source>
      <translation>'{layer}' no tiene el emplazamiento '{id}'. Elija la capa y el campo de id con los que se hizo la tabla.</translation>
    </message>
    <message>
      <source>Chosen plan</source>
      <translation>Plan elegido</translation>
    </message>
    <message>
      <source>On the map: {sites}.</source>
      <translation>En el mapa: {sites}.</translation>
    </message>
    <message>
      <source>Newly covered</source>
      <translation>Pasa a estar cubierta</translation>
    </message>
    <message>
      <source>Quicker by {minutes} min or more</source>
      <translation>Más rápido en {minutes} min o más</translation>
    </message>
    <message>
      <source>Slower by {minutes} min or more</source>
      <translation>Más lento en {minutes} min o más</translation>
    </message>
    <message>
      <source>No longer covered</source>
      <translation>Deja de estar cubierta</translation>
    </message>
    <message>
      <source>Map who gains and who loses</source>
      <translation>Mapa de quién gana y quién pierde</translation>
    </message>
    <message>
      <source>{gain} of the demand gains with this plan, and {loss} loses.</source>
      <translation>Con este plan gana el {gain} de la demanda y pierde el {loss}.</translation>
    </message>
    <message>
      <source>One of these layers does not record its roads and delay. Check that both had the same.</source>
      <translation>Una de estas capas no registra su red viaria ni su demora. Compruebe que ambas tenían las mismas.</translation>
    </message>
    <message>
      <source>Run 'Evaluate existing stations' and a model on the same demand, then choose their demand layers.</source>
      <translation>Ejecute 'Evaluar estaciones existentes' y un modelo con la misma demanda y elija después sus capas de demanda.</translation>
    </message>
    <message>
      <source>Only one of these was run with a calibration, so they cannot be compared. Run one again.</source>
      <translation>Solo uno de los dos se ejecutó con una calibración, así que no se pueden comparar. Ejecute uno de nuevo.</translation>
    </message>
    <message>
      <source>These were run on different assumptions, so any gain would be false: {differences}. Run one again, or give their stations to 'Compare plans'.</source>
      <translation>Se ejecutaron con supuestos distintos, así que toda ganancia sería falsa: {differences}. Repita una, o pase sus estaciones a 'Comparar planes'.</translation>
    </message>
    <message>
      <source>These two layers do not hold the same demand. Run both on one layer, with one id field.</source>
      <translation>Estas dos capas no contienen la misma demanda. Ejecute ambos con una sola capa y un solo campo de id.</translation>
    </message>
    <message>
      <source>These two were run with different standards, so their coverage cannot be compared. Run one again.</source>
      <translation>Estos dos se ejecutaron con tiempos objetivo distintos, así que su cobertura no es comparable. Vuelva a ejecutar uno.</translation>
    </message>
    <message>
      <source>Working out the example study</source>
      <translation>Calculando el estudio de ejemplo</translation>
    </message>
    <message>
      <source>Example study (generated)</source>
      <translation>Estudio de ejemplo (generado)</translation>
    </message>
    <message>
      <source>All data is generated.</source>
      <translation>Todos los datos son generados.</translation>
    </message>
    <message>
      <source>Some tools wait for {names}. See Plugins &gt; Response Planner &gt; Python packages.</source>
      <translation>Algunas herramientas necesitan {names}. Vea Complementos &gt; Response Planner &gt; Paquetes de Python.</translation>
    </message>
    <message>
      <source>Download and repair</source>
      <translation>Descargar y reparar</translation>
    </message>
    <message>
      <source>Download and install</source>
      <translation>Descargar e instalar</translation>
    </message>
    <message>
      <source>These Python packages are missing or do not work: {names}. Only what needs them is blocked. Response Planner can download them from the Python Package Index into your QGIS profile. QGIS's own packages, NumPy among them, are left as they are.</source>
      <translation>Estos paquetes de Python faltan o no funcionan: {names}. Solo queda bloqueado lo que los necesita. Response Planner puede descargarlos del Python Package Index a su perfil de QGIS. Los paquetes propios de QGIS, entre ellos NumPy, quedan como están.</translation>
    </message>
    <message>
      <source>These could not be installed from here: {names}. Do it by hand, as below.</source>
      <translation>Estos no se han podido instalar desde aquí: {names}. Hágalo a mano, como se indica abajo.</translation>
    </message>
    <message>
      <source>Installed: {names}. Restart QGIS to use them.</source>
      <translation>Instalados: {names}. Reinicie QGIS para usarlos.</translation>
    </message>
    <message>
      <source>All the packages are there. Response Planner is ready.</source>
      <translation>Están todos los paquetes. Response Planner está listo.</translation>
    </message>
    <message>
      <source>Installing {name}. This can take a minute.</source>
      <translation>Instalando {name}. Puede tardar un minuto.</translation>
    </message>
    <message>
      <source>Compare with today</source>
      <translation>Comparar con hoy</translation>
    </message>
    <message>
      <source>Browse plans</source>
      <translation>Explorar planes</translation>
    </message>
    <message>
      <source>Printed map {number}</source>
      <translation>Mapa impreso {number}</translation>
    </message>
    <message>
      <source>Open this answer's report</source>
      <translation>Abrir el informe de esta respuesta</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <source>Try your own</source>
      <translation>Pruebe usted</translation>
    </message>
    <message>
      <source>Fleet</source>
      <translation>Flota</translation>
    </message>
    <message>
      <source>Cautions</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Proved the best among the candidate sites.</source>
      <translation>Demostrado que es el mejor entre los emplazamientos candidatos.</translation>
    </message>
    <message>
      <source>Not proved best: another plan could be up to {gap} better.</source>
      <translation>No se ha demostrado que sea el mejor: otro plan podría ser hasta un {gap} mejor.</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Opción</translation>
    </message>
    <message>
      <source>The study has been edited or replaced since it was opened. Click 'Read the study again'.</source>
      <translation>El estudio se ha editado o sustituido desde que se abrió. Pulse 'Volver a leer el estudio'.</translation>
    </message>
    <message>
      <source>Measuring the stations</source>
      <translation>Midiendo las estaciones</translation>
    </message>
    <message>
      <source>It lists these stations more than once: {names}. Correct table '{table}', or remove the option.</source>
      <translation>Incluye estas estaciones más de una vez: {names}. Corrija la tabla '{table}', o quite la opción.</translation>
    </message>
    <message>
      <source>Does relocating help?</source>
      <translation>¿Ayuda reubicar?</translation>
    </message>
    <message>
      <source>Today's stations have one vehicle each, or the number in a field named vehicles. Enter your own load:</source>
      <translation>Las estaciones actuales tienen un vehículo cada una, o el número de un campo llamado vehicles. Indique su carga:</translation>
    </message>
    <message>
      <source>Mean minutes on scene</source>
      <translation>Minutos medios en el lugar</translation>
    </message>
    <message>
      <source>Taken to hospital (%)</source>
      <translation>Trasladados al hospital (%)</translation>
    </message>
    <message>
      <source>Target in time (%)</source>
      <translation>Objetivo a tiempo (%)</translation>
    </message>
    <message>
      <source>From the call until the vehicle moves. With 0, the standard is for driving alone.</source>
      <translation>Desde el aviso hasta que el vehículo sale. Con 0, el tiempo objetivo es solo de conducción.</translation>
    </message>
    <message>
      <source>Set up the study</source>
      <translation>Preparar el estudio</translation>
    </message>
    <message>
      <source>More settings…</source>
      <translation>Más ajustes…</translation>
    </message>
    <message>
      <source>Open a study…</source>
      <translation>Abrir un estudio…</translation>
    </message>
    <message>
      <source>Add your stations and people to the project, and choose them here.</source>
      <translation>Añada al proyecto sus estaciones y su población, y elíjalas aquí.</translation>
    </message>
    <message>
      <source>People or calls</source>
      <translation>Personas o avisos</translation>
    </message>
    <message>
      <source>If you have them</source>
      <translation>Si los tiene</translation>
    </message>
    <message>
      <source>Choose today's stations, the people, and a file for the study.</source>
      <translation>Elija las estaciones actuales, la población y un archivo para el estudio.</translation>
    </message>
    <message>
      <source>'{name}' already holds a study. Choose another file, or click 'Set up the study' again to replace it.</source>
      <translation>'{name}' ya contiene un estudio. Elija otro archivo, o vuelva a pulsar 'Preparar el estudio' para sustituirlo.</translation>
    </message>
    <message>
      <source>A name for what is on the map</source>
      <translation>Un nombre para lo que hay en el mapa</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Compare and print</source>
      <translation>Comparar e imprimir</translation>
    </message>
    <message>
      <source>'{option}' has no figures: {reason}</source>
      <translation>'{option}' no tiene cifras: {reason}</translation>
    </message>
    <message>
      <source>Reached</source>
      <translation>Alcanzados</translation>
    </message>
    <message>
      <source>Mean min</source>
      <translation>Media min</translation>
    </message>
    <message>
      <source>Read the study again</source>
      <translation>Volver a leer el estudio</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>Print layout of the map</source>
      <translation>Composición de impresión del mapa</translation>
    </message>
    <message>
      <source>Other tools, on this study</source>
      <translation>Otras herramientas, con este estudio</translation>
    </message>
    <message>
      <source>Change the set-up…</source>
      <translation>Cambiar la preparación…</translation>
    </message>
    <message>
      <source>New study</source>
      <translation>Estudio nuevo</translation>
    </message>
    <message>
      <source>Opening the study</source>
      <translation>Abriendo el estudio</translation>
    </message>
    <message>
      <source>Choose a file from 'Set up a study'.</source>
      <translation>Elija un archivo de 'Preparar un estudio'.</translation>
    </message>
    <message>
      <source>Where to add?</source>
      <translation>¿Dónde abrir?</translation>
    </message>
    <message>
      <source>Add {count}</source>
      <translation>Abrir {count}</translation>
    </message>
    <message>
      <source>Which to close?</source>
      <translation>¿Cuál cerrar?</translation>
    </message>
    <message>
      <source>Close {count}</source>
      <translation>Cerrar {count}</translation>
    </message>
    <message>
      <source>Which to move?</source>
      <translation>¿Cuál trasladar?</translation>
    </message>
    <message>
      <source>Move {count}</source>
      <translation>Trasladar {count}</translation>
    </message>
    <message>
      <source>Move or add on the map</source>
      <translation>Mover o añadir en el mapa</translation>
    </message>
    <message>
      <source>Back to today</source>
      <translation>Volver a hoy</translation>
    </message>
    <message>
      <source>Drag a station to move it, click to add one, and untick one to close it.</source>
      <translation>Arrastre una estación para moverla, pulse para añadir una, y desmarque una para cerrarla.</translation>
    </message>
    <message>
      <source>Untick a station to close it. A matrix has no times from new places.</source>
      <translation>Desmarque una estación para cerrarla. Una matriz no tiene tiempos desde lugares nuevos.</translation>
    </message>
    <message>
      <source>{name} (new)</source>
      <translation>{name} (nueva)</translation>
    </message>
    <message>
      <source>Study panel</source>
      <translation>Panel del estudio</translation>
    </message>
    <message>
      <source>Open the example study</source>
      <translation>Abrir el estudio de ejemplo</translation>
    </message>
    <message>
      <source>Relocation board</source>
      <translation>Tablero de reubicación</translation>
    </message>
    <message>
      <source>Plan panel</source>
      <translation>Panel de planes</translation>
    </message>
    <message>
      <source>Open a ready model in the modeler</source>
      <translation>Abrir un modelo preparado en el modelador</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>README</source>
      <translation>tutorial.es</translation>
    </message>
    <message>
      <source>Python packages…</source>
      <translation>Paquetes de Python…</translation>
    </message>
    <message>
      <source>This town is generated. Ask it a question in the study panel.</source>
      <translation>Esta ciudad es generada. Hágale una pregunta en el panel del estudio.</translation>
    </message>
    <message>
      <source>Its layers are in {path}.</source>
      <translation>Sus capas están en {path}.</translation>
    </message>
    <message>
      <source>The example study in this project is empty, as its layers were temporary. Remove its group, and use Plugins &gt; Response Planner &gt; Open the example study for one that lasts.</source>
      <translation>El estudio de ejemplo de este proyecto está vacío, pues sus capas eran temporales. Quite su grupo, y use Complementos &gt; Response Planner &gt; Abrir el estudio de ejemplo para tener uno que perdure.</translation>
    </message>
    <message>
      <source>This project's panels were stored by a later version of Response Planner, and are not opened.</source>
      <translation>Los paneles de este proyecto los guardó una versión posterior de Response Planner, y no se abren.</translation>
    </message>
  </context>
</TS>