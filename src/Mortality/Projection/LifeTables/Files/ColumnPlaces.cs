using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Where one function of a life table stands: in one column, or in several that continue each other.</summary>
/// <param name="Kind">m, q or l; null where the heading leaves that open.</param>
internal sealed record ColumnPlaces(TableColumn? Kind, List<int> Places);
