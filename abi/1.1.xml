<abi-corpus version='2.1' soname='libbezier.so.1'>
  <elf-function-symbols>
    <elf-symbol name='bezier_backend' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_basis' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_bounds' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_elevate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_evaluate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_length' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_reverse' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_split' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_batch_subinterval' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_add_curve' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_arc_to' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_close' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_create' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_cubic_to' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_destroy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_line_to' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_make_path' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_move_to' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_builder_quadratic_to' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_approximate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_blossom' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_bounds' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_classify_join' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_compose' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_copy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_create' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_create_arc' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_create_rational' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_curvature' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_curvature_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_de_casteljau' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_degree' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_derivative' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_derivatives' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_derivatives_many' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_destroy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_dimension' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_elevate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_evaluate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_evaluate_many' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_evaluate_precise' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_extrema' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_flatten' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_from_power_basis' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_inflections' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_intersect' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_intersect_line' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_intersect_ray' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_join' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_least_squares' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_nearest' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_nearest_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_normal' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_normal_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_offset' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_parameter_at_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_points' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_reduce' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_reverse' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_self_intersect' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_solve' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_split' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_split_many' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_subinterval' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_tangent' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_tangent_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_to_power_basis' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_transform' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_trim' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_curve_weights' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_last_error' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_approximate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_area' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_bounds' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_combine' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_contains' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_contains_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_contour' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_contour_count' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_dash' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_destroy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_fit' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_flatten' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_flatten_all' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_from_arrays' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_from_batch' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_contains' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_contains_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_create' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_destroy' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_nearest' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_nearest_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_winding' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_index_winding_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_intersect' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_length_at' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_nearest' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_nearest_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_offset' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_parse_svg' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_parse_svg_prefix' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_point_at_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_remove_overlaps' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_reverse' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_create' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_destroy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_length_at' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_length_at_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_locate' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_locate_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_point' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_ruler_point_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_segment' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_segment_count' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_self_intersect' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_simplify' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_stroke' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_to_arrays' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_to_batch' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_transform' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_trim' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_trim_around' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_truetype' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_winding' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_winding_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_write_svg' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_path_write_svg_compact' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_create' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_destroy' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_parameter_at_length' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_parameter_at_length_many' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_ruler_space_evenly' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_spline_c2' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_spline_catmull_rom' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_spline_decompose' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_spline_truetype' version='BEZIER_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_status_string' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_version' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bezier_version_string' version='BEZIER_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='arc.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='bezier_status' id='e12929aa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_OK' value='0'/>
      <enumerator name='BEZIER_ERROR_ARGUMENT' value='1'/>
      <enumerator name='BEZIER_ERROR_NOT_FINITE' value='2'/>
      <enumerator name='BEZIER_ERROR_LIMIT' value='3'/>
      <enumerator name='BEZIER_ERROR_NO_MEMORY' value='4'/>
      <enumerator name='BEZIER_ERROR_CAPACITY' value='5'/>
      <enumerator name='BEZIER_ERROR_DEGENERATE' value='6'/>
      <enumerator name='BEZIER_ERROR_TOLERANCE' value='7'/>
      <enumerator name='BEZIER_ERROR_SYNTAX' value='8'/>
    </enum-decl>
    <typedef-decl name='bezier_curve' type-id='4df6b3a2' id='36ebb5cf'/>
    <typedef-decl name='bezier_status' type-id='e12929aa' id='f954a0ce'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <pointer-type-def type-id='36ebb5cf' size-in-bits='64' id='04071200'/>
    <pointer-type-def type-id='04071200' size-in-bits='64' id='8121981e'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <function-decl name='bezier_curve_create_arc' mangled-name='bezier_curve_create_arc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_create_arc@@BEZIER_1.0'>
      <parameter type-id='a6370261' name='centre'/>
      <parameter type-id='a0eb0f08' name='radius_x'/>
      <parameter type-id='a0eb0f08' name='radius_y'/>
      <parameter type-id='a0eb0f08' name='rotation'/>
      <parameter type-id='a0eb0f08' name='start'/>
      <parameter type-id='a0eb0f08' name='sweep'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <class-decl name='bezier_curve' is-struct='yes' visibility='default' is-declaration-only='yes' id='4df6b3a2'/>
  </abi-instr>
  <abi-instr address-size='64' path='basis.c' language='LANG_C11'>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <function-decl name='bezier_basis' mangled-name='bezier_basis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_basis@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='values'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='blossom.c' language='LANG_C11'>
    <qualified-type-def type-id='36ebb5cf' const='yes' id='4675ab5f'/>
    <pointer-type-def type-id='4675ab5f' size-in-bits='64' id='603ce92f'/>
    <function-decl name='bezier_curve_blossom' mangled-name='bezier_curve_blossom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_blossom@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='point'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_de_casteljau' mangled-name='bezier_curve_de_casteljau' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_de_casteljau@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='7408d286' name='weights'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='compose.c' language='LANG_C11'>
    <function-decl name='bezier_curve_compose' mangled-name='bezier_curve_compose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_compose@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='603ce92f' name='inner'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='decompose.c' language='LANG_C11'>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <function-decl name='bezier_spline_decompose' mangled-name='bezier_spline_decompose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_spline_decompose@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='weights'/>
      <parameter type-id='b59d7dce' name='knot_count'/>
      <parameter type-id='a6370261' name='knots'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='pieces'/>
      <parameter type-id='7408d286' name='piece_weights'/>
      <parameter type-id='7408d286' name='ranges'/>
      <parameter type-id='78c01427' name='piece_count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='derivative.c' language='LANG_C11'>
    <function-decl name='bezier_curve_derivative' mangled-name='bezier_curve_derivative' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_derivative@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='derivatives.c' language='LANG_C11'>
    <function-decl name='bezier_curve_derivatives' mangled-name='bezier_curve_derivatives' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_derivatives@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='b59d7dce' name='order'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_derivatives_many' mangled-name='bezier_curve_derivatives_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_derivatives_many@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='b59d7dce' name='order'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='evaluate_precise.c' language='LANG_C11'>
    <function-decl name='bezier_curve_evaluate_precise' mangled-name='bezier_curve_evaluate_precise' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_evaluate_precise@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='point'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='interpolate.c' language='LANG_C11'>
    <enum-decl name='bezier_spacing' id='22ac5e79'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_SPACING_UNIFORM' value='0'/>
      <enumerator name='BEZIER_SPACING_CENTRIPETAL' value='1'/>
      <enumerator name='BEZIER_SPACING_CHORDAL' value='2'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='bezier_spacing' type-id='22ac5e79' id='0be85bfd'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <function-decl name='bezier_spline_catmull_rom' mangled-name='bezier_spline_catmull_rom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_spline_catmull_rom@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='3ff5601b' name='closed'/>
      <parameter type-id='0be85bfd' name='spacing'/>
      <parameter type-id='7408d286' name='cubics'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_spline_c2' mangled-name='bezier_spline_c2' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_spline_c2@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='3ff5601b' name='closed'/>
      <parameter type-id='0be85bfd' name='spacing'/>
      <parameter type-id='a6370261' name='start'/>
      <parameter type-id='a6370261' name='end'/>
      <parameter type-id='7408d286' name='cubics'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='join.c' language='LANG_C11'>
    <enum-decl name='bezier_join' id='f51d76b8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_JOIN_APART' value='0'/>
      <enumerator name='BEZIER_JOIN_CORNER' value='1'/>
      <enumerator name='BEZIER_JOIN_TANGENT' value='2'/>
      <enumerator name='BEZIER_JOIN_C1' value='3'/>
      <enumerator name='BEZIER_JOIN_C2' value='4'/>
    </enum-decl>
    <typedef-decl name='bezier_join' type-id='f51d76b8' id='c25f8d04'/>
    <pointer-type-def type-id='c25f8d04' size-in-bits='64' id='b0883ef3'/>
    <function-decl name='bezier_curve_classify_join' mangled-name='bezier_curve_classify_join' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_classify_join@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='first'/>
      <parameter type-id='603ce92f' name='second'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b0883ef3' name='join'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_join' mangled-name='bezier_curve_join' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_join@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='first'/>
      <parameter type-id='603ce92f' name='second'/>
      <parameter type-id='c25f8d04' name='join'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='least_squares.c' language='LANG_C11'>
    <function-decl name='bezier_curve_least_squares' mangled-name='bezier_curve_least_squares' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_least_squares@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='3ff5601b' name='keep_ends'/>
      <parameter type-id='8121981e' name='out'/>
      <parameter type-id='7408d286' name='error'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='power_basis.c' language='LANG_C11'>
    <function-decl name='bezier_curve_to_power_basis' mangled-name='bezier_curve_to_power_basis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_to_power_basis@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='7408d286' name='coefficients'/>
      <parameter type-id='7408d286' name='denominator'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_from_power_basis' mangled-name='bezier_curve_from_power_basis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_from_power_basis@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='coefficients'/>
      <parameter type-id='a6370261' name='denominator'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reduce.c' language='LANG_C11'>
    <function-decl name='bezier_curve_reduce' mangled-name='bezier_curve_reduce' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_reduce@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='8121981e' name='out'/>
      <parameter type-id='7408d286' name='error'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='transform.c' language='LANG_C11'>
    <function-decl name='bezier_curve_transform' mangled-name='bezier_curve_transform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_transform@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='a6370261' name='matrix'/>
      <parameter type-id='a6370261' name='offset'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='status.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <function-decl name='bezier_last_error' mangled-name='bezier_last_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_last_error@@BEZIER_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bezier_status_string' mangled-name='bezier_status_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_status_string@@BEZIER_1.0'>
      <parameter type-id='f954a0ce' name='status'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve.c' language='LANG_C11'>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='bezier_curve_create' mangled-name='bezier_curve_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_create@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_copy' mangled-name='bezier_curve_copy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_copy@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_destroy' mangled-name='bezier_curve_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_destroy@@BEZIER_1.0'>
      <parameter type-id='04071200' name='curve'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bezier_curve_dimension' mangled-name='bezier_curve_dimension' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_dimension@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bezier_curve_degree' mangled-name='bezier_curve_degree' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_degree@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bezier_curve_points' mangled-name='bezier_curve_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_points@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <return type-id='a6370261'/>
    </function-decl>
    <function-decl name='bezier_curve_weights' mangled-name='bezier_curve_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_weights@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <return type-id='a6370261'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='elevate.c' language='LANG_C11'>
    <function-decl name='bezier_curve_elevate' mangled-name='bezier_curve_elevate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_elevate@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_elevate' mangled-name='bezier_batch_elevate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_elevate@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='b59d7dce' name='new_degree'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='evaluate.c' language='LANG_C11'>
    <function-decl name='bezier_curve_evaluate' mangled-name='bezier_curve_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_evaluate@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='point'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_evaluate_many' mangled-name='bezier_curve_evaluate_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_evaluate_many@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='points'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_evaluate' mangled-name='bezier_batch_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_evaluate@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='rational.c' language='LANG_C11'>
    <function-decl name='bezier_curve_create_rational' mangled-name='bezier_curve_create_rational' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_create_rational@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='weights'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reverse.c' language='LANG_C11'>
    <function-decl name='bezier_curve_reverse' mangled-name='bezier_curve_reverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_reverse@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_reverse' mangled-name='bezier_batch_reverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_reverse@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='split.c' language='LANG_C11'>
    <function-decl name='bezier_curve_split' mangled-name='bezier_curve_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_split@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='8121981e' name='left'/>
      <parameter type-id='8121981e' name='right'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_split_many' mangled-name='bezier_curve_split_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_split_many@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='8121981e' name='pieces'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_split' mangled-name='bezier_batch_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_split@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='left'/>
      <parameter type-id='7408d286' name='right'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='subinterval.c' language='LANG_C11'>
    <function-decl name='bezier_curve_subinterval' mangled-name='bezier_curve_subinterval' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_subinterval@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t0'/>
      <parameter type-id='a0eb0f08' name='t1'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_subinterval' mangled-name='bezier_batch_subinterval' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_subinterval@@BEZIER_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a6370261' name='t0'/>
      <parameter type-id='a6370261' name='t1'/>
      <parameter type-id='7408d286' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='version.c' language='LANG_C11'>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <function-decl name='bezier_version' mangled-name='bezier_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_version@@BEZIER_1.0'>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='bezier_version_string' mangled-name='bezier_version_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_version_string@@BEZIER_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bezier_backend' mangled-name='bezier_backend' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_backend@@BEZIER_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='fit.c' language='LANG_C11'>
    <typedef-decl name='bezier_path' type-id='a1ef8e94' id='e3ef30b3'/>
    <pointer-type-def type-id='e3ef30b3' size-in-bits='64' id='f8d93902'/>
    <pointer-type-def type-id='f8d93902' size-in-bits='64' id='e5f4f9f8'/>
    <function-decl name='bezier_path_fit' mangled-name='bezier_path_fit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_fit@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='3ff5601b' name='closed'/>
      <parameter type-id='a0eb0f08' name='corner_angle'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <class-decl name='bezier_path' is-struct='yes' visibility='default' is-declaration-only='yes' id='a1ef8e94'/>
  </abi-instr>
  <abi-instr address-size='64' path='simplify.c' language='LANG_C11'>
    <qualified-type-def type-id='e3ef30b3' const='yes' id='68283583'/>
    <pointer-type-def type-id='68283583' size-in-bits='64' id='a04c790b'/>
    <function-decl name='bezier_path_simplify' mangled-name='bezier_path_simplify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_simplify@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='corner_angle'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='truetype.c' language='LANG_C11'>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <qualified-type-def type-id='a04c790b' const='yes' id='8a60bd40'/>
    <pointer-type-def type-id='8a60bd40' size-in-bits='64' id='404a2dde'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <function-decl name='bezier_spline_truetype' mangled-name='bezier_spline_truetype' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_spline_truetype@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='masters'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='cubics'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='78c01427' name='ends'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='point_count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_truetype' mangled-name='bezier_path_truetype' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_truetype@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='masters'/>
      <parameter type-id='404a2dde' name='paths'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='78c01427' name='ends'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='ae3e8ca6' name='on_curve'/>
      <parameter type-id='78c01427' name='point_count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='intersect.c' language='LANG_C11'>
    <class-decl name='bezier_contact' size-in-bits='320' is-struct='yes' visibility='default' id='ebf78785'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='a0' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='a1' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='b0' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='b1' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='kind' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='reserved' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='bezier_contact' type-id='ebf78785' id='17804e78'/>
    <pointer-type-def type-id='17804e78' size-in-bits='64' id='f8c4b705'/>
    <function-decl name='bezier_curve_intersect' mangled-name='bezier_curve_intersect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_intersect@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='a'/>
      <parameter type-id='603ce92f' name='b'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='f8c4b705' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_self_intersect' mangled-name='bezier_curve_self_intersect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_self_intersect@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='f8c4b705' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='intersect_line.c' language='LANG_C11'>
    <function-decl name='bezier_curve_intersect_line' mangled-name='bezier_curve_intersect_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_intersect_line@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a6370261' name='origin'/>
      <parameter type-id='a6370261' name='direction'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='f8c4b705' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_intersect_ray' mangled-name='bezier_curve_intersect_ray' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_intersect_ray@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a6370261' name='origin'/>
      <parameter type-id='a6370261' name='direction'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='f8c4b705' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='batch.c' language='LANG_C11'>
    <function-decl name='bezier_batch_length' mangled-name='bezier_batch_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_length@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='lengths'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_batch_bounds' mangled-name='bezier_batch_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_batch_bounds@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='dimension'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='7408d286' name='min'/>
      <parameter type-id='7408d286' name='max'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='bounds.c' language='LANG_C11'>
    <function-decl name='bezier_curve_bounds' mangled-name='bezier_curve_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_bounds@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='7408d286' name='min'/>
      <parameter type-id='7408d286' name='max'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curvature.c' language='LANG_C11'>
    <function-decl name='bezier_curve_curvature' mangled-name='bezier_curve_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_curvature@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='curvature'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_curvature_many' mangled-name='bezier_curve_curvature_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_curvature_many@@BEZIER_1.1'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='curvatures'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='extrema.c' language='LANG_C11'>
    <function-decl name='bezier_curve_extrema' mangled-name='bezier_curve_extrema' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_extrema@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='axis'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='flatten.c' language='LANG_C11'>
    <function-decl name='bezier_curve_flatten' mangled-name='bezier_curve_flatten' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_flatten@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='inflections.c' language='LANG_C11'>
    <function-decl name='bezier_curve_inflections' mangled-name='bezier_curve_inflections' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_inflections@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='length.c' language='LANG_C11'>
    <function-decl name='bezier_curve_length' mangled-name='bezier_curve_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_length@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t0'/>
      <parameter type-id='a0eb0f08' name='t1'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='length'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='nearest.c' language='LANG_C11'>
    <function-decl name='bezier_curve_nearest' mangled-name='bezier_curve_nearest' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_nearest@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distance'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_nearest_many' mangled-name='bezier_curve_nearest_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_nearest_many@@BEZIER_1.1'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distances'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='parameter_at_length.c' language='LANG_C11'>
    <function-decl name='bezier_curve_parameter_at_length' mangled-name='bezier_curve_parameter_at_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_parameter_at_length@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='length'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_trim' mangled-name='bezier_curve_trim' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_trim@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='from'/>
      <parameter type-id='a0eb0f08' name='to'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='8121981e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ruler.c' language='LANG_C11'>
    <typedef-decl name='bezier_ruler' type-id='0669fd4d' id='b0596418'/>
    <pointer-type-def type-id='b0596418' size-in-bits='64' id='29b7fa1d'/>
    <pointer-type-def type-id='29b7fa1d' size-in-bits='64' id='e39ee495'/>
    <qualified-type-def type-id='b0596418' const='yes' id='ce905468'/>
    <pointer-type-def type-id='ce905468' size-in-bits='64' id='6f34a3e6'/>
    <class-decl name='bezier_ruler' is-struct='yes' visibility='default' is-declaration-only='yes' id='0669fd4d'/>
    <function-decl name='bezier_ruler_create' mangled-name='bezier_ruler_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_create@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e39ee495' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_ruler_destroy' mangled-name='bezier_ruler_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_destroy@@BEZIER_1.0'>
      <parameter type-id='29b7fa1d' name='ruler'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bezier_ruler_length' mangled-name='bezier_ruler_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_length@@BEZIER_1.0'>
      <parameter type-id='6f34a3e6' name='ruler'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bezier_ruler_parameter_at_length' mangled-name='bezier_ruler_parameter_at_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_parameter_at_length@@BEZIER_1.0'>
      <parameter type-id='6f34a3e6' name='ruler'/>
      <parameter type-id='a0eb0f08' name='length'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_ruler_parameter_at_length_many' mangled-name='bezier_ruler_parameter_at_length_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_parameter_at_length_many@@BEZIER_1.1'>
      <parameter type-id='6f34a3e6' name='ruler'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='lengths'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_ruler_space_evenly' mangled-name='bezier_ruler_space_evenly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_ruler_space_evenly@@BEZIER_1.0'>
      <parameter type-id='6f34a3e6' name='ruler'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='solve.c' language='LANG_C11'>
    <function-decl name='bezier_curve_solve' mangled-name='bezier_curve_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_solve@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='axis'/>
      <parameter type-id='a0eb0f08' name='value'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='tangent.c' language='LANG_C11'>
    <function-decl name='bezier_curve_tangent' mangled-name='bezier_curve_tangent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_tangent@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='unit'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_normal' mangled-name='bezier_curve_normal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_normal@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='unit'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_tangent_many' mangled-name='bezier_curve_tangent_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_tangent_many@@BEZIER_1.1'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='units'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_normal_many' mangled-name='bezier_curve_normal_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_normal_many@@BEZIER_1.1'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='units'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='approximate.c' language='LANG_C11'>
    <function-decl name='bezier_path_approximate' mangled-name='bezier_path_approximate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_approximate@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_curve_approximate' mangled-name='bezier_curve_approximate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_approximate@@BEZIER_1.0'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='area.c' language='LANG_C11'>
    <function-decl name='bezier_path_area' mangled-name='bezier_path_area' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_area@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='7408d286' name='area'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='bounds.c' language='LANG_C11'>
    <function-decl name='bezier_path_bounds' mangled-name='bezier_path_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_bounds@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='7408d286' name='min'/>
      <parameter type-id='7408d286' name='max'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='builder.c' language='LANG_C11'>
    <typedef-decl name='bezier_builder' type-id='768d8b52' id='00cfbb63'/>
    <pointer-type-def type-id='00cfbb63' size-in-bits='64' id='05c257f0'/>
    <pointer-type-def type-id='05c257f0' size-in-bits='64' id='eaf04c2e'/>
    <qualified-type-def type-id='00cfbb63' const='yes' id='8b4c1dd3'/>
    <pointer-type-def type-id='8b4c1dd3' size-in-bits='64' id='41d32efb'/>
    <function-decl name='bezier_builder_create' mangled-name='bezier_builder_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_create@@BEZIER_1.0'>
      <parameter type-id='eaf04c2e' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_destroy' mangled-name='bezier_builder_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_destroy@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bezier_builder_make_path' mangled-name='bezier_builder_make_path' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_make_path@@BEZIER_1.0'>
      <parameter type-id='41d32efb' name='builder'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <class-decl name='bezier_builder' is-struct='yes' visibility='default' is-declaration-only='yes' id='768d8b52'/>
  </abi-instr>
  <abi-instr address-size='64' path='commands.c' language='LANG_C11'>
    <function-decl name='bezier_builder_move_to' mangled-name='bezier_builder_move_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_move_to@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_line_to' mangled-name='bezier_builder_line_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_line_to@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_quadratic_to' mangled-name='bezier_builder_quadratic_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_quadratic_to@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='a0eb0f08' name='x1'/>
      <parameter type-id='a0eb0f08' name='y1'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_cubic_to' mangled-name='bezier_builder_cubic_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_cubic_to@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='a0eb0f08' name='x1'/>
      <parameter type-id='a0eb0f08' name='y1'/>
      <parameter type-id='a0eb0f08' name='x2'/>
      <parameter type-id='a0eb0f08' name='y2'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_arc_to' mangled-name='bezier_builder_arc_to' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_arc_to@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='a0eb0f08' name='radius_x'/>
      <parameter type-id='a0eb0f08' name='radius_y'/>
      <parameter type-id='a0eb0f08' name='rotation'/>
      <parameter type-id='3ff5601b' name='large'/>
      <parameter type-id='3ff5601b' name='positive'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_add_curve' mangled-name='bezier_builder_add_curve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_add_curve@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <parameter type-id='603ce92f' name='curve'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_builder_close' mangled-name='bezier_builder_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_builder_close@@BEZIER_1.0'>
      <parameter type-id='05c257f0' name='builder'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='dash.c' language='LANG_C11'>
    <function-decl name='bezier_path_dash' mangled-name='bezier_path_dash' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_dash@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='pattern'/>
      <parameter type-id='a0eb0f08' name='offset'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='flatten.c' language='LANG_C11'>
    <function-decl name='bezier_path_flatten' mangled-name='bezier_path_flatten' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_flatten@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='contour'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_flatten_all' mangled-name='bezier_path_flatten_all' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_flatten_all@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='78c01427' name='ends'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='from_arrays.c' language='LANG_C11'>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <function-decl name='bezier_path_from_arrays' mangled-name='bezier_path_from_arrays' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_from_arrays@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='verb_count'/>
      <parameter type-id='1f526493' name='verbs'/>
      <parameter type-id='b59d7dce' name='point_count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='b59d7dce' name='weight_count'/>
      <parameter type-id='a6370261' name='weights'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='from_batch.c' language='LANG_C11'>
    <function-decl name='bezier_path_from_batch' mangled-name='bezier_path_from_batch' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_from_batch@@BEZIER_1.1'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='3ff5601b' name='closed'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='index.c' language='LANG_C11'>
    <typedef-decl name='bezier_path_index' type-id='79ffb107' id='247e0000'/>
    <pointer-type-def type-id='247e0000' size-in-bits='64' id='f08801df'/>
    <pointer-type-def type-id='f08801df' size-in-bits='64' id='9b1b14af'/>
    <function-decl name='bezier_path_index_create' mangled-name='bezier_path_index_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_create@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='9b1b14af' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_destroy' mangled-name='bezier_path_index_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_destroy@@BEZIER_1.1'>
      <parameter type-id='f08801df' name='index'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='bezier_path_index' is-struct='yes' visibility='default' is-declaration-only='yes' id='79ffb107'/>
  </abi-instr>
  <abi-instr address-size='64' path='intersect.c' language='LANG_C11'>
    <class-decl name='bezier_path_contact' size-in-bits='576' is-struct='yes' visibility='default' id='1b802577'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='segment_a0' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='segment_a1' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='segment_b0' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='segment_b1' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='a0' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='a1' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='b0' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='b1' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='kind' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='direction' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='bezier_path_contact' type-id='1b802577' id='f7bda538'/>
    <pointer-type-def type-id='f7bda538' size-in-bits='64' id='9b44035f'/>
    <function-decl name='bezier_path_intersect' mangled-name='bezier_path_intersect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_intersect@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='a'/>
      <parameter type-id='a04c790b' name='b'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='9b44035f' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_self_intersect' mangled-name='bezier_path_self_intersect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_self_intersect@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='9b44035f' name='contacts'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='length.c' language='LANG_C11'>
    <function-decl name='bezier_path_length' mangled-name='bezier_path_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_length@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='length'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='length_at.c' language='LANG_C11'>
    <typedef-decl name='bezier_path_ruler' type-id='35dfcfcf' id='e0052fd8'/>
    <qualified-type-def type-id='e0052fd8' const='yes' id='e9105b28'/>
    <pointer-type-def type-id='e9105b28' size-in-bits='64' id='e6bf4426'/>
    <function-decl name='bezier_path_ruler_length_at' mangled-name='bezier_path_ruler_length_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_length_at@@BEZIER_1.1'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='b59d7dce' name='segment'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='7408d286' name='length'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_length_at' mangled-name='bezier_path_length_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_length_at@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='segment'/>
      <parameter type-id='a0eb0f08' name='t'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='length'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <class-decl name='bezier_path_ruler' is-struct='yes' visibility='default' is-declaration-only='yes' id='35dfcfcf'/>
  </abi-instr>
  <abi-instr address-size='64' path='many.c' language='LANG_C11'>
    <enum-decl name='bezier_fill_rule' id='db2ae3d4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_FILL_NONZERO' value='0'/>
      <enumerator name='BEZIER_FILL_EVEN_ODD' value='1'/>
    </enum-decl>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='bezier_fill_rule' type-id='db2ae3d4' id='79747f40'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <qualified-type-def type-id='247e0000' const='yes' id='ecd24b90'/>
    <pointer-type-def type-id='ecd24b90' size-in-bits='64' id='890d35ce'/>
    <qualified-type-def type-id='b59d7dce' const='yes' id='d0fa5dde'/>
    <pointer-type-def type-id='d0fa5dde' size-in-bits='64' id='ee21e71c'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <class-decl name='bezier_path_ruler' is-struct='yes' visibility='default' is-declaration-only='yes' id='35dfcfd0'/>
    <function-decl name='bezier_path_nearest_many' mangled-name='bezier_path_nearest_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_nearest_many@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='78c01427' name='segments'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distances'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_nearest_many' mangled-name='bezier_path_index_nearest_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_nearest_many@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='78c01427' name='segments'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distances'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_winding_many' mangled-name='bezier_path_winding_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_winding_many@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='cb785ebf' name='windings'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_winding_many' mangled-name='bezier_path_index_winding_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_winding_many@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='cb785ebf' name='windings'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_contains_many' mangled-name='bezier_path_contains_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_contains_many@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='4aafb922' name='inside'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_contains_many' mangled-name='bezier_path_index_contains_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_contains_many@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='points'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='4aafb922' name='inside'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_locate_many' mangled-name='bezier_path_ruler_locate_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_locate_many@@BEZIER_1.1'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='lengths'/>
      <parameter type-id='78c01427' name='segments'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_point_many' mangled-name='bezier_path_ruler_point_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_point_many@@BEZIER_1.1'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='lengths'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='7408d286' name='tangents'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_length_at_many' mangled-name='bezier_path_ruler_length_at_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_length_at_many@@BEZIER_1.1'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='ee21e71c' name='segments'/>
      <parameter type-id='a6370261' name='t'/>
      <parameter type-id='7408d286' name='lengths'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='nearest.c' language='LANG_C11'>
    <function-decl name='bezier_path_nearest' mangled-name='bezier_path_nearest' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_nearest@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='78c01427' name='segment'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distance'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_nearest' mangled-name='bezier_path_index_nearest' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_nearest@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='78c01427' name='segment'/>
      <parameter type-id='7408d286' name='t'/>
      <parameter type-id='7408d286' name='distance'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='path.c' language='LANG_C11'>
    <function-decl name='bezier_path_destroy' mangled-name='bezier_path_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_destroy@@BEZIER_1.0'>
      <parameter type-id='f8d93902' name='path'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bezier_path_segment_count' mangled-name='bezier_path_segment_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_segment_count@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bezier_path_segment' mangled-name='bezier_path_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_segment@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='603ce92f'/>
    </function-decl>
    <function-decl name='bezier_path_contour_count' mangled-name='bezier_path_contour_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_contour_count@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bezier_path_contour' mangled-name='bezier_path_contour' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_contour@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='contour'/>
      <parameter type-id='78c01427' name='first'/>
      <parameter type-id='78c01427' name='count'/>
      <parameter type-id='4aafb922' name='closed'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='point_at_length.c' language='LANG_C11'>
    <function-decl name='bezier_path_ruler_point' mangled-name='bezier_path_ruler_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_point@@BEZIER_1.0'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='a0eb0f08' name='length'/>
      <parameter type-id='7408d286' name='point'/>
      <parameter type-id='7408d286' name='tangent'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_point_at_length' mangled-name='bezier_path_point_at_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_point_at_length@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='length'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='7408d286' name='point'/>
      <parameter type-id='7408d286' name='tangent'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reverse.c' language='LANG_C11'>
    <function-decl name='bezier_path_reverse' mangled-name='bezier_path_reverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_reverse@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ruler.c' language='LANG_C11'>
    <pointer-type-def type-id='e0052fd8' size-in-bits='64' id='f2337ca7'/>
    <pointer-type-def type-id='f2337ca7' size-in-bits='64' id='d40d11f7'/>
    <function-decl name='bezier_path_ruler_create' mangled-name='bezier_path_ruler_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_create@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='d40d11f7' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_destroy' mangled-name='bezier_path_ruler_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_destroy@@BEZIER_1.0'>
      <parameter type-id='f2337ca7' name='ruler'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_length' mangled-name='bezier_path_ruler_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_length@@BEZIER_1.0'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bezier_path_ruler_locate' mangled-name='bezier_path_ruler_locate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_ruler_locate@@BEZIER_1.0'>
      <parameter type-id='e6bf4426' name='ruler'/>
      <parameter type-id='a0eb0f08' name='length'/>
      <parameter type-id='78c01427' name='segment'/>
      <parameter type-id='7408d286' name='t'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='to_arrays.c' language='LANG_C11'>
    <function-decl name='bezier_path_to_arrays' mangled-name='bezier_path_to_arrays' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_to_arrays@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='verb_capacity'/>
      <parameter type-id='4aafb922' name='verbs'/>
      <parameter type-id='78c01427' name='verb_count'/>
      <parameter type-id='b59d7dce' name='point_capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='point_count'/>
      <parameter type-id='b59d7dce' name='weight_capacity'/>
      <parameter type-id='7408d286' name='weights'/>
      <parameter type-id='78c01427' name='weight_count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='to_batch.c' language='LANG_C11'>
    <function-decl name='bezier_path_to_batch' mangled-name='bezier_path_to_batch' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_to_batch@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='degree'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='points'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='transform.c' language='LANG_C11'>
    <function-decl name='bezier_path_transform' mangled-name='bezier_path_transform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_transform@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a6370261' name='matrix'/>
      <parameter type-id='a6370261' name='offset'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='trim.c' language='LANG_C11'>
    <function-decl name='bezier_path_trim' mangled-name='bezier_path_trim' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_trim@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='from'/>
      <parameter type-id='a0eb0f08' name='to'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='trim_around.c' language='LANG_C11'>
    <function-decl name='bezier_path_trim_around' mangled-name='bezier_path_trim_around' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_trim_around@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='contour'/>
      <parameter type-id='a0eb0f08' name='from'/>
      <parameter type-id='a0eb0f08' name='to'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='winding.c' language='LANG_C11'>
    <function-decl name='bezier_path_winding' mangled-name='bezier_path_winding' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_winding@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='cb785ebf' name='winding'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_contains' mangled-name='bezier_path_contains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_contains@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='4aafb922' name='inside'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_winding' mangled-name='bezier_path_index_winding' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_winding@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='cb785ebf' name='winding'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_index_contains' mangled-name='bezier_path_index_contains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_index_contains@@BEZIER_1.1'>
      <parameter type-id='890d35ce' name='index'/>
      <parameter type-id='a6370261' name='point'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='4aafb922' name='inside'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='combine.c' language='LANG_C11'>
    <enum-decl name='bezier_boolean' id='220cf6f4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_BOOLEAN_UNION' value='0'/>
      <enumerator name='BEZIER_BOOLEAN_INTERSECTION' value='1'/>
      <enumerator name='BEZIER_BOOLEAN_DIFFERENCE' value='2'/>
      <enumerator name='BEZIER_BOOLEAN_XOR' value='3'/>
    </enum-decl>
    <typedef-decl name='bezier_boolean' type-id='220cf6f4' id='d92267a0'/>
    <function-decl name='bezier_path_remove_overlaps' mangled-name='bezier_path_remove_overlaps' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_remove_overlaps@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_combine' mangled-name='bezier_path_combine' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_combine@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='a'/>
      <parameter type-id='79747f40' name='rule_a'/>
      <parameter type-id='a04c790b' name='b'/>
      <parameter type-id='79747f40' name='rule_b'/>
      <parameter type-id='d92267a0' name='operation'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='offset.c' language='LANG_C11'>
    <enum-decl name='bezier_line_join' id='8ec5ed97'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_LINE_JOIN_MITER' value='0'/>
      <enumerator name='BEZIER_LINE_JOIN_ROUND' value='1'/>
      <enumerator name='BEZIER_LINE_JOIN_BEVEL' value='2'/>
    </enum-decl>
    <typedef-decl name='bezier_line_join' type-id='8ec5ed97' id='1507af0b'/>
    <function-decl name='bezier_path_offset' mangled-name='bezier_path_offset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_offset@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='79747f40' name='rule'/>
      <parameter type-id='a0eb0f08' name='distance'/>
      <parameter type-id='1507af0b' name='join'/>
      <parameter type-id='a0eb0f08' name='miter_limit'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='offset.c' language='LANG_C11'>
    <function-decl name='bezier_curve_offset' mangled-name='bezier_curve_offset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_curve_offset@@BEZIER_1.1'>
      <parameter type-id='603ce92f' name='curve'/>
      <parameter type-id='a0eb0f08' name='distance'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='stroke.c' language='LANG_C11'>
    <enum-decl name='bezier_line_cap' id='2f9dfcd5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BEZIER_LINE_CAP_BUTT' value='0'/>
      <enumerator name='BEZIER_LINE_CAP_ROUND' value='1'/>
      <enumerator name='BEZIER_LINE_CAP_SQUARE' value='2'/>
    </enum-decl>
    <typedef-decl name='bezier_line_cap' type-id='2f9dfcd5' id='a7140ab1'/>
    <function-decl name='bezier_path_stroke' mangled-name='bezier_path_stroke' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_stroke@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='width'/>
      <parameter type-id='a7140ab1' name='cap'/>
      <parameter type-id='1507af0b' name='join'/>
      <parameter type-id='a0eb0f08' name='miter_limit'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='parse.c' language='LANG_C11'>
    <function-decl name='bezier_path_parse_svg' mangled-name='bezier_path_parse_svg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_parse_svg@@BEZIER_1.0'>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <parameter type-id='78c01427' name='error_offset'/>
      <return type-id='f954a0ce'/>
    </function-decl>
    <function-decl name='bezier_path_parse_svg_prefix' mangled-name='bezier_path_parse_svg_prefix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_parse_svg_prefix@@BEZIER_1.1'>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='e5f4f9f8' name='out'/>
      <parameter type-id='78c01427' name='used'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='write.c' language='LANG_C11'>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <function-decl name='bezier_path_write_svg' mangled-name='bezier_path_write_svg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_write_svg@@BEZIER_1.0'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='26a90f95' name='text'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='write_compact.c' language='LANG_C11'>
    <function-decl name='bezier_path_write_svg_compact' mangled-name='bezier_path_write_svg_compact' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bezier_path_write_svg_compact@@BEZIER_1.1'>
      <parameter type-id='a04c790b' name='path'/>
      <parameter type-id='b59d7dce' name='decimals'/>
      <parameter type-id='a0eb0f08' name='tolerance'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='26a90f95' name='text'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='f954a0ce'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
