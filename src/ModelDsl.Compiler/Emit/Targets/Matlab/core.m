% Translated from src/ModelDsl.Runtime/Core by tools/ModelDsl.Translator. Change that, not this.
%@ overview BoxBounder
    % ---- BoxBounder ----
    % The bound from Taylor models. Offsets from the box's middle are in units of its half widths.
%@ constant BOX_BOUNDER_CURVATURE_ROUNDING
    % The bound is worked out in doubles, and this share of its terms is added for their rounding.
    BOX_BOUNDER_CURVATURE_ROUNDING = 1e-12;
%@ whole BOX_BOUNDER_ASCENT_SWEEPS
    BOX_BOUNDER_ASCENT_SWEEPS = 4;
%@ constant BOX_BOUNDER_NARROW_RATIO
    BOX_BOUNDER_NARROW_RATIO = 8.0;
%@ field box_bounder_middle
    box_bounder_middle = zeros(1, MODEL_DECISIONS);
%@ field box_bounder_reaches
    box_bounder_reaches = zeros(1, MODEL_DECISIONS);
%@ field box_bounder_rises
    box_bounder_rises = zeros(1, MODEL_DECISIONS);
%@ function box_bounder_is_narrow
    % Over a box that spans decades, a quadratic is no help.
    function out = box_bounder_is_narrow()
        is_narrow = true;
        for i = 0:N - 1
            is_narrow = is_narrow && interval_is_finite(box_bounder_box{i + 1}) ...
                    && (interval_has_zero(box_bounder_box{i + 1}) || interval_magnitude(box_bounder_box{i + 1}) ...
                    < BOX_BOUNDER_NARROW_RATIO * low_of(interval_abs(box_bounder_box{i + 1})));
        end

        out = is_narrow;
    end
%@ function box_bounder_bound_by_taylor
    % The best value over the box of the Lagrangian's quadratic, with its remainder.
    function out = box_bounder_bound_by_taylor()
        for i = 0:N - 1
            box_bounder_middle(i + 1) = least(most(interval_middle(box_bounder_box{i + 1}), ...
                    box_bounder_box{i + 1}(1)), box_bounder_box{i + 1}(2));
            box_bounder_reaches(i + 1) = interval_magnitude(interval_subtract(box_bounder_box{i + 1}, ...
                    interval_of(box_bounder_middle(i + 1))));
        end

        enclosure_expand(domain_piece, box_bounder_middle, box_bounder_reaches);
        lagrangian = enclosure_expansion(0);
%@ if Constraints
        if domain_live_count > 0
            lagrangian = box_bounder_expand_lagrangian();
        end
%@ end

        if lagrangian < 0 || ~interval_is_finite(taylor_machine_range(lagrangian))
            if lagrangian < 0
                out = -Inf;
                return;
            else
                out = Inf;
                return;
            end
        end

        terms = interval_width(taylor_machine_range(lagrangian));
        for i = 0:N - 1
            box_bounder_rises(i + 1) = taylor_machine_slope(lagrangian, i);
            for j = 0:i - 1
                cholesky_matrix(i * N + j + 1) = -taylor_machine_bend(lagrangian, i, j);
                cholesky_matrix(j * N + i + 1) = -taylor_machine_bend(lagrangian, i, j);
            end

            cholesky_matrix(i * N + i + 1) = -2 * taylor_machine_bend(lagrangian, i, i);
        end

        raised = box_bounder_make_concave(terms);
        excess = raised + box_bounder_maximise_quadratic() + BOX_BOUNDER_CURVATURE_ROUNDING * (terms + raised) ...
                + taylor_machine_remainders(lagrangian + 1) * (1 + BOX_BOUNDER_CURVATURE_ROUNDING);
        if isfinite(excess)
            out = high_of(interval_add(interval_of(taylor_machine_centres(lagrangian + 1)), [excess, excess]));
        else
            out = Inf;
        end
    end
%@ function box_bounder_expand_lagrangian
    % Returns its register, or -1 if a constraint rules the box out.
    function out = box_bounder_expand_lagrangian()
        for k = 0:box_bounder_constraint_count()
            for i = 0:N - 1
                if box_bounder_reaches(i + 1) == 0
                    box_bounder_slopes{k * (1 + N) + 1 + i + 1} = [0.0, 0.0];
                else
                    box_bounder_slopes{k * (1 + N) + 1 + i ...
                            + 1} = interval_of(taylor_machine_slope(enclosure_expansion(k), i) ...
                            / box_bounder_reaches(i + 1));
                end
            end
        end

        box_bounder_choose_multipliers(true);
        sum = enclosure_expansion(0);
        for k = 0:domain_live_count - 1
            j = domain_live(k + 1);
            if box_bounder_excludes(taylor_machine_range(enclosure_expansion(1 + j)), domain_relation_of(j))
                out = -1;
                return;
            end

            if box_bounder_multipliers(j + 1) ~= 0
                taylor_machine_add_scaled(taylor_machine_spare, sum, -box_bounder_multipliers(j + 1), ...
                        enclosure_expansion(1 + j));
                sum = taylor_machine_spare;
            end
        end

        out = sum;
    end
%@ function box_bounder_make_concave
    % Raises the diagonal until the matrix is positive definite, and returns what that can cost.
    function out = box_bounder_make_concave(terms)
        for i = 0:N - 1
            % A matrix that can be factored with this margin is positive definite whatever the rounding.
            if box_bounder_reaches(i + 1) == 0
                cholesky_matrix(i * N + i + 1) = terms;
            end
            cholesky_shift(i + 1) = -BOX_BOUNDER_CURVATURE_ROUNDING * terms;
            cholesky_vector(i + 1) = box_bounder_rises(i + 1);
        end

        if cholesky_factor(N)
            cholesky_solve(N);
            out = 0.0;
            return;
        end

        % Failing that, one whose diagonal dominates is.
        cost = 0.0;
        for i = 0:N - 1
            others = 0.0;
            for j = 0:N - 1
                if j == i
                    others = others;
                else
                    others = others + abs(cholesky_matrix(i * N + j + 1));
                end
            end

            raise = most(0.0, others + BOX_BOUNDER_CURVATURE_ROUNDING * terms - cholesky_matrix(i * N + i + 1));
            cholesky_matrix(i * N + i + 1) = cholesky_matrix(i * N + i + 1) + raise;
            cholesky_vector(i + 1) = 0.0;
            cost = cost + (raise / 2);
        end

        out = cost;
    end
%@ function box_bounder_maximise_quadratic
    % A concave function lies below its tangent plane at any point, and that is tightest at its best point.
    function out = box_bounder_maximise_quadratic()
        for i = 0:N - 1
            cholesky_vector(i + 1) = least(most(cholesky_vector(i + 1), -1.0), 1.0);
        end

        for k = 0:BOX_BOUNDER_ASCENT_SWEEPS * N - 1
            i = mod(k, N);
            cholesky_vector(i + 1) = least(most(cholesky_vector(i + 1) + box_bounder_quadratic_slope(i) ...
                    / cholesky_matrix(i * N + i + 1), -1.0), 1.0);
        end

        bound = 0.0;
        for i = 0:N - 1
            slope = box_bounder_quadratic_slope(i);
            bound = bound + (cholesky_vector(i + 1) * (box_bounder_rises(i + 1) + slope) / 2 + abs(slope) ...
                    - slope * cholesky_vector(i + 1));
        end

        out = bound;
    end
%@ function box_bounder_quadratic_slope
    function out = box_bounder_quadratic_slope(i)
        slope = box_bounder_rises(i + 1);
        for j = 0:N - 1
            slope = slope - (cholesky_matrix(i * N + j + 1) * cholesky_vector(j + 1));
        end

        out = slope;
    end
%@ overview BoxBounder
    % ---- BoxBounder ----
    % Bounds the objective of the domain's piece over one box. Each test is tried only if the cheaper ones fail: direct
    % evaluation, a Taylor model of a Lagrangian, monotonicity, and the Lagrangian's mean-value form.
%@ constant BOX_BOUNDER_FLAT_SHARE
    BOX_BOUNDER_FLAT_SHARE = 0.001;
%@ whole N
    N = MODEL_DECISIONS;
%@ field box_bounder_ranges
    box_bounder_ranges = cell(1, 4 + MODEL_MOST_CONSTRAINTS);
%@ field box_bounder_values
    box_bounder_values = cell(1, 1 + MODEL_MOST_CONSTRAINTS);
%@ field box_bounder_slopes
    box_bounder_slopes = cell(1, (1 + MODEL_MOST_CONSTRAINTS) * (1 + MODEL_DECISIONS));
%@ field box_bounder_gradient
    box_bounder_gradient = cell(1, MODEL_DECISIONS);
%@ field box_bounder_centre_box
    box_bounder_centre_box = cell(1, MODEL_DECISIONS);
%@ field box_bounder_multipliers
    box_bounder_multipliers = zeros(1, MODEL_MOST_CONSTRAINTS);
%@ field box_bounder_is_undecided
    % Whether a constraint may be broken, or bind, somewhere in the box.
    box_bounder_is_undecided = false(1, MODEL_MOST_CONSTRAINTS);
%@ field box_bounder_box
    % The box. bound may shrink it to the face that holds its best points.
    box_bounder_box = cell(1, MODEL_DECISIONS);
%@ field box_bounder_root
    % The box that it was cut from. Beyond any other edge lies another box.
    box_bounder_root = cell(1, MODEL_DECISIONS);
%@ field box_bounder_inner
    % The same, unless the parameters are intervals: then the ends that are safe for all their values.
    box_bounder_inner = cell(1, MODEL_DECISIONS);
%@ field box_bounder_blame
    % For each decision, its share of the last bound's excess; all 0 where slopes say nothing.
    box_bounder_blame = zeros(1, MODEL_DECISIONS);
%@ field box_bounder_centre
    % The point of the last box at which the objective was estimated.
    box_bounder_centre = zeros(1, MODEL_DECISIONS);
%@ field box_bounder_estimate
    % A guess at the best feasible value near centre; negative infinity if there is none.
    box_bounder_estimate = 0;
%@ field box_bounder_is_smooth
    box_bounder_is_smooth = false;
%@ field box_bounder_seeks_any_point
    % Whether only feasibility matters, and not the objective.
    box_bounder_seeks_any_point = false;
%@ function box_bounder_at_centre
    % Bounds the first result of a program at the centre.
    function out = box_bounder_at_centre(purpose)
        for i = 0:N - 1
            box_bounder_centre_box{i + 1} = interval_of(box_bounder_centre(i + 1));
        end

        box_bounder_values = enclosure_run(domain_piece, purpose, box_bounder_centre_box, box_bounder_values);
        out = box_bounder_values{1};
    end
%@ function box_bounder_bound
    % An upper bound, or negative infinity if no best point lies in the box. It stops at enough.
    function out = box_bounder_bound(enough)
        box_bounder_estimate = -Inf;
        box_bounder_is_smooth = false;
        for i = 0:N - 1
            box_bounder_blame(i + 1) = 0.0;
        end

        upper = box_bounder_bound_directly();
        if upper > enough && ~box_bounder_seeks_any_point && box_bounder_is_narrow()
            upper = least(upper, box_bounder_bound_by_taylor());
        end
        if upper <= enough
            out = upper;
            return;
        end

        box_bounder_slopes = enclosure_run(domain_piece, PURPOSE_SLOPES, box_bounder_box, box_bounder_slopes);
        is_differentiable = interval_machine_regularity ~= REGULARITY_ROUGH;
        box_bounder_is_smooth = interval_machine_regularity == REGULARITY_SMOOTH;
        if box_bounder_slopes{1}(2) < upper
            upper = box_bounder_slopes{1}(2);
        end
        if upper <= enough
            out = upper;
            return;
        end

        if box_bounder_rises_out_of_box()
            out = -Inf;
            return;
        end

        if is_differentiable && box_bounder_shrink_to_faces()
            out = least(upper, box_bounder_bound(enough));
            return;
        end

        if box_bounder_is_finite()
            out = least(upper, box_bounder_mean_value(is_differentiable));
        else
            out = upper;
        end
    end
%@ function box_bounder_excludes
    function out = box_bounder_excludes(range, relation)
        out = interval_is_empty(range) || range(1) > 0 || (relation == RELATION_BELOW && range(1) == 0) ...
                || (relation == RELATION_EQUAL && range(2) < 0);
    end
%@ function box_bounder_constraint_count
    function out = box_bounder_constraint_count()
        out = MODEL_CONSTRAINT_START(domain_piece + 2) - MODEL_CONSTRAINT_START(domain_piece + 1);
    end
%@ function box_bounder_slope
    function out = box_bounder_slope(constraint, i)
        out = box_bounder_slopes{(1 + constraint) * (1 + N) + 1 + i + 1};
    end
%@ function box_bounder_is_finite
    function out = box_bounder_is_finite()
        is_finite = true;
        for i = 0:N - 1
            is_finite = is_finite && interval_is_finite(box_bounder_box{i + 1});
        end

        out = is_finite;
    end
%@ function box_bounder_bound_directly
    function out = box_bounder_bound_directly()
        box_bounder_ranges = enclosure_run(domain_piece, PURPOSE_RANGES, box_bounder_box, box_bounder_ranges);
        for k = 0:domain_live_count - 1
            j = domain_live(k + 1);
            if box_bounder_excludes(box_bounder_ranges{1 + j + 1}, domain_relation_of(j))
                out = -Inf;
                return;
            end

            box_bounder_is_undecided(j + 1) = domain_relation_of(j) == RELATION_EQUAL ...
                    || box_bounder_ranges{1 + j + 1}(2) >= 0;
        end

        others = 1 + box_bounder_constraint_count();
        range = interval_meet(interval_meet(interval_meet(box_bounder_ranges{1}, box_bounder_ranges{others + 1}), ...
                box_bounder_ranges{others + 2}), box_bounder_ranges{others + 3});
        if interval_is_empty(range)
            out = -Inf;
        else
            out = range(2);
        end
    end
%@ function box_bounder_rises_out_of_box
    % Where all is feasible and the objective rises through an inner edge, some point beyond beats every point of the
    % box.
    function out = box_bounder_rises_out_of_box()
        is_free = box_bounder_is_smooth && ~box_bounder_seeks_any_point && box_bounder_is_finite();
        for k = 0:domain_live_count - 1
            is_free = is_free && ~box_bounder_is_undecided(domain_live(k + 1) + 1);
        end

        for i = 0:N - 1
            leaves_above = box_bounder_slopes{1 + i + 1}(1) > 0 && box_bounder_box{i + 1}(2) ...
                    < box_bounder_inner{i + 1}(2);
            leaves_below = box_bounder_slopes{1 + i + 1}(2) < 0 && box_bounder_box{i + 1}(1) ...
                    > box_bounder_inner{i + 1}(1);
            if is_free && ~MODEL_WHOLE(i + 1) && (leaves_above || leaves_below)
                out = true;
                return;
            end
        end

        out = false;
    end
%@ function box_bounder_shrink_to_faces
    % Where the objective cannot fall and no constraint can tighten toward a face, that face holds a best point.
    function out = box_bounder_shrink_to_faces()
        is_shrunk = false;
        for i = 0:N - 1
            may_rise = box_bounder_slopes{1 + i + 1}(1) >= 0 && box_bounder_box{i + 1}(2) ...
                    <= box_bounder_inner{i + 1}(2);
            may_fall = box_bounder_slopes{1 + i + 1}(2) <= 0 && box_bounder_box{i + 1}(1) ...
                    >= box_bounder_inner{i + 1}(1);
            for k = 0:domain_live_count - 1
                j = domain_live(k + 1);
                is_equation = domain_relation_of(j) == RELATION_EQUAL;
                tightens_upward = ~(high_of(box_bounder_slope(j, i)) <= 0);
                tightens_downward = ~(low_of(box_bounder_slope(j, i)) >= 0);
                may_rise = may_rise && ~(box_bounder_is_undecided(j + 1) ...
                        && (tightens_upward || (is_equation && tightens_downward)));
                may_fall = may_fall && ~(box_bounder_is_undecided(j + 1) ...
                        && (tightens_downward || (is_equation && tightens_upward)));
            end

            if may_rise && isfinite(box_bounder_box{i + 1}(2))
                face = box_bounder_box{i + 1}(2);
            elseif may_fall
                face = box_bounder_box{i + 1}(1);
            else
                face = NaN;
            end
            if box_bounder_box{i + 1}(1) < box_bounder_box{i + 1}(2) && isfinite(face) ...
                    && (face ~= 0 || box_bounder_is_smooth)
                box_bounder_box{i + 1} = [face, face];
                is_shrunk = true;
            end
        end

        out = is_shrunk;
    end
%@ function box_bounder_mean_value
    function out = box_bounder_mean_value(is_differentiable)
        box_bounder_choose_multipliers(is_differentiable);
        for i = 0:N - 1
            % Baumann's centre makes the upper bound least.
            slope = box_bounder_gradient{i + 1};
            side = box_bounder_box{i + 1};
            weighted = (slope(2) * side(2) - slope(1) * side(1)) / interval_width(slope);
            chosen = least(most(weighted, side(1)), side(2));
            is_usable = is_differentiable && interval_is_finite(slope) && isfinite(weighted) ...
                    && (chosen ~= 0 || box_bounder_is_smooth);
            if is_usable
                box_bounder_centre(i + 1) = chosen;
            else
                box_bounder_centre(i + 1) = least(most(interval_middle(side), side(1)), side(2));
            end
            box_bounder_centre_box{i + 1} = interval_of(box_bounder_centre(i + 1));
        end

        box_bounder_values = enclosure_run(domain_piece, PURPOSE_VALUES, box_bounder_centre_box, box_bounder_values);
        lagrangian = box_bounder_values{1};
        is_feasible = true;
        for k = 0:domain_live_count - 1
            j = domain_live(k + 1);
            if box_bounder_multipliers(j + 1) == 0
                lagrangian = lagrangian;
            else
                lagrangian = interval_subtract(lagrangian, ...
                        interval_multiply(interval_of(box_bounder_multipliers(j + 1)), box_bounder_values{1 + j + 1}));
            end
            is_feasible = is_feasible && (box_bounder_multipliers(j + 1) ~= 0 || box_bounder_values{1 + j + 1}(1) <= 0);
            if is_differentiable && box_bounder_is_undecided(j + 1) ...
                    && box_bounder_excludes(box_bounder_expand(box_bounder_values{1 + j + 1}, box_bounder_slopes, ...
                    (1 + j) * (1 + N) + 1, 1.0), domain_relation_of(j))
                out = -Inf;
                return;
            end
        end

        if is_feasible && ~interval_is_empty(lagrangian)
            box_bounder_estimate = lagrangian(1);
        else
            box_bounder_estimate = -Inf;
        end
        if box_bounder_seeks_any_point
            importance = 0.0;
        else
            importance = 2.0;
        end
        if is_differentiable
            out = high_of(box_bounder_expand(lagrangian, box_bounder_gradient, 0, importance));
        else
            out = Inf;
        end
    end
%@ function box_bounder_expand
    % The mean-value form, with the slopes that start at an index. It blames each decision for its share.
    function out = box_bounder_expand(at_centre, slope, first, importance)
        whole = at_centre;
        total = 0.0;

        % Where multipliers have flattened nearly all of the objective's slope, what is left deserves little blame.
        if first == 0
            unflattened = BOX_BOUNDER_FLAT_SHARE;
        else
            unflattened = 0.0;
        end
        for i = 0:N - 1
            if box_bounder_box{i + 1}(1) < box_bounder_box{i + 1}(2)
                whole = interval_add(whole, interval_multiply(slope{first + i + 1}, ...
                        interval_subtract(box_bounder_box{i + 1}, box_bounder_centre_box{i + 1})));
                total = total ...
                        + ((interval_magnitude(slope{first + i + 1}) ...
                        + unflattened * interval_magnitude(box_bounder_slopes{1 + i + 1})) ...
                        * interval_width(box_bounder_box{i + 1}));
            end
        end

        for i = 0:N - 1
            if box_bounder_box{i + 1}(1) < box_bounder_box{i + 1}(2) && total > 0 && isfinite(total)
                box_bounder_blame(i + 1) = box_bounder_blame(i + 1) ...
                        + (importance * interval_magnitude(slope{first + i + 1}) ...
                        * interval_width(box_bounder_box{i + 1}) / total);
            end
        end

        if interval_is_empty(whole)
            out = interval_entire();
        else
            out = whole;
        end
    end
%@ function box_bounder_choose_multipliers
    % At feasible points f <= f - sum of multiplier*constraint, for any multipliers of the right sign. These flatten it
    % the most.
    function box_bounder_choose_multipliers(is_differentiable)
        for i = 0:N - 1
            box_bounder_gradient{i + 1} = box_bounder_slopes{1 + i + 1};
        end

        for k = 0:domain_live_count - 1
            box_bounder_multipliers(domain_live(k + 1) + 1) = 0.0;
        end

%@ if Constraints
        if is_differentiable
            if domain_live_count > 1
                rounds = 8;
            else
                rounds = 1;
            end
            for k = 0:rounds * domain_live_count - 1
                box_bounder_fit_multiplier(domain_live(mod(k, domain_live_count) + 1));
            end

            for k = 0:domain_live_count * N - 1
                j = domain_live(floor(k / N) + 1);
                if box_bounder_multipliers(j + 1) == 0
                    box_bounder_gradient{mod(k, N) + 1} = box_bounder_gradient{mod(k, N) + 1};
                else
                    box_bounder_gradient{mod(k, N) + 1} = interval_subtract(box_bounder_gradient{mod(k, N) + 1}, ...
                            interval_multiply(interval_of(box_bounder_multipliers(j + 1)), ...
                            box_bounder_slope(j, mod(k, N))));
                end
            end
        end
%@ end
    end
%@ function box_bounder_fit_multiplier
    % One step of least squares, with the other multipliers as they are.
    function box_bounder_fit_multiplier(j)
        along = 0.0;
        length = 0.0;
        for i = 0:N - 1
            rest = interval_middle(box_bounder_slopes{1 + i + 1});
            for k = 0:domain_live_count - 1
                other = domain_live(k + 1);
                if other == j || box_bounder_multipliers(other + 1) == 0
                    rest = rest;
                else
                    rest = rest - box_bounder_multipliers(other + 1) * interval_middle(box_bounder_slope(other, i));
                end
            end

            normal = interval_middle(box_bounder_slope(j, i)) * interval_width(box_bounder_box{i + 1});
            along = along + (rest * interval_width(box_bounder_box{i + 1}) * normal);
            length = length + (normal * normal);
        end

        multiplier = along / length;
        is_allowed = box_bounder_is_undecided(j + 1) && isfinite(multiplier) ...
                && (multiplier > 0 || domain_relation_of(j) == RELATION_EQUAL);
        if is_allowed
            box_bounder_multipliers(j + 1) = multiplier;
        else
            box_bounder_multipliers(j + 1) = 0.0;
        end
    end
%@ overview BoxQueue
    % ---- BoxQueue ----
    % The boxes that are still open, as a binary heap with the highest priority first. Each box has a slot for its data.
%@ field box_queue_order
    % The slots in the order of the heap. Those after the open boxes are free.
    box_queue_order = zeros(1, 0);
%@ field box_queue_priorities
    box_queue_priorities = zeros(1, 0);
%@ field box_queue_slots
    box_queue_slots = 0;
%@ field box_queue_pieces
    box_queue_pieces = zeros(1, 0);
%@ field box_queue_bounds
    box_queue_bounds = zeros(1, 0);
%@ field box_queue_axes
    % The decision at which each box is to be cut, and where.
    box_queue_axes = zeros(1, 0);
%@ field box_queue_cuts
    box_queue_cuts = zeros(1, 0);
%@ field box_queue_sides
    % The sides of the box in slot k start at k times the decisions.
    box_queue_sides = cell(1, 0);
%@ field box_queue_count
    box_queue_count = 0;
%@ function box_queue_first
    function out = box_queue_first()
        out = box_queue_order(1);
    end
%@ function box_queue_add
    % Opens a box, and returns the slot that is to be filled.
    function out = box_queue_add(priority)
        if box_queue_count == box_queue_slots
            box_queue_slots = box_queue_slots + 1;
            if numel(box_queue_order) < box_queue_slots
                box_queue_order(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_priorities) < box_queue_slots
                box_queue_priorities(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_pieces) < box_queue_slots
                box_queue_pieces(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_bounds) < box_queue_slots
                box_queue_bounds(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_axes) < box_queue_slots
                box_queue_axes(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_cuts) < box_queue_slots
                box_queue_cuts(2 * (box_queue_slots)) = 0;
            end
            if numel(box_queue_sides) < box_queue_slots * MODEL_DECISIONS + 1
                box_queue_sides{2 * (box_queue_slots * MODEL_DECISIONS + 1)} = [];
            end
            box_queue_order(box_queue_count + 1) = box_queue_count;
        end

        slot = box_queue_order(box_queue_count + 1);
        place = box_queue_count;
        box_queue_count = box_queue_count + 1;
        box_queue_priorities(slot + 1) = priority;
        while place > 0 && box_queue_priorities(box_queue_order(floor((place - 1) / 2) + 1) + 1) < priority
            box_queue_order(place + 1) = box_queue_order(floor((place - 1) / 2) + 1);
            place = floor((place - 1) / 2);
        end

        box_queue_order(place + 1) = slot;
        out = slot;
    end
%@ function box_queue_remove_first
    % Closes the first box. Its slot keeps its data until the next is added.
    function box_queue_remove_first()
        box_queue_count = box_queue_count - 1;
        moved = box_queue_order(box_queue_count + 1);
        freed = box_queue_order(1);
        place = 0;
        while 2 * place + 1 < box_queue_count
            child = 2 * place + 1;
            if child + 1 < box_queue_count && box_queue_priorities(box_queue_order(child + 2) + 1) ...
                    > box_queue_priorities(box_queue_order(child + 1) + 1)
                child = child + 1;
            end
            if ~(box_queue_priorities(box_queue_order(child + 1) + 1) > box_queue_priorities(moved + 1))
                break;
            end

            box_queue_order(place + 1) = box_queue_order(child + 1);
            place = child;
        end

        box_queue_order(place + 1) = moved;
        box_queue_order(box_queue_count + 1) = freed;
    end
%@ overview Brancher
    % ---- Brancher ----
    % Chooses where to cut the bounder's box.
%@ constant BRANCHER_WIDE_RATIO
    % A side whose ends differ by more than this ratio is cut in its logarithm.
    BRANCHER_WIDE_RATIO = 4.0;
%@ constant BRANCHER_SQUASHED_REACH
    % Logarithms are squashed to within this of 0, so that an infinite side has a middle.
    BRANCHER_SQUASHED_REACH = 8.0;
%@ field brancher_scale
    % The size of each decision at the best point.
    brancher_scale = zeros(1, MODEL_DECISIONS);
%@ field brancher_axis
    % The decision to cut; -1 if the box is too small to cut.
    brancher_axis = 0;
%@ field brancher_cut
    % The last value of the lower part.
    brancher_cut = 0;
%@ function brancher_choose
    % Sides that span decades are cut first, and narrow ones where the slopes lay most blame.
    function brancher_choose(prefers_whole, is_bounded)
        slopes_help = false;
        for i = 0:N - 1
            slopes_help = slopes_help || box_bounder_blame(i + 1) > 0;
        end

        brancher_axis = -1;
        most_ = 0.0;
        for i = 0:N - 1
            side = box_bounder_box{i + 1};
            is_one_sided = side(1) > 0 || side(2) < 0 || ((side(1) == 0 || side(2) == 0) && ~box_bounder_is_smooth);
            if is_one_sided
                least_ = low_of(interval_abs(side));
            else
                least_ = brancher_scale(i + 1);
            end
            at = interval_middle(side);
            if slopes_help
                score = box_bounder_blame(i + 1);
            else
                score = interval_width(side) / most(interval_magnitude(side), least_);
            end
            if interval_magnitude(side) > BRANCHER_WIDE_RATIO * least_
                if is_one_sided
                    sizes = interval_abs(side);
                else
                    sizes = side;
                end
                from = brancher_squash(sizes(1) / brancher_scale(i + 1), is_one_sided);
                to = brancher_squash(sizes(2) / brancher_scale(i + 1), is_one_sided);
                ratio = brancher_unsquash((from + to) / 2, is_one_sided);
                if is_one_sided && side(2) <= 0
                    at = -brancher_scale(i + 1) * ratio;
                else
                    at = brancher_scale(i + 1) * ratio;
                end
                if slopes_help
                    score = (score + 1 / BRANCHER_SQUASHED_REACH) * (to - from);
                else
                    score = to - from;
                end
            end

            % Unless a pole is to be cut off, a side far below the optimum's size matters little.
            if is_bounded && ~slopes_help && interval_magnitude(side) < brancher_scale(i + 1)
                score = score * real_sqrt(interval_magnitude(side) / brancher_scale(i + 1));
            end

            is_inside = at > side(1) && at < side(2);
%@ if WholeNumbers
            if MODEL_WHOLE(i + 1)
                at = least(floor(at), side(2) - 1);
                is_inside = at >= side(1) && at < side(2) && at + 1 > at;
                if prefers_whole
                    score = score + 1;
                end
            end
%@ end

            if is_inside && (brancher_axis < 0 || score > most_)
                brancher_axis = i;
                brancher_cut = at;
                most_ = score;
            end
        end
    end
%@ function brancher_squash
    % On a side that holds 0, the logarithm is that of 1 plus the size, with the sign kept.
    function out = brancher_squash(ratio, is_one_sided)
        if is_one_sided
            logarithm = real_log(ratio);
        elseif ratio < 0
            logarithm = -real_log(1 - ratio);
        else
            logarithm = real_log(1 + ratio);
        end
        if isfinite(logarithm)
            out = logarithm / (1 + abs(logarithm) / BRANCHER_SQUASHED_REACH);
        elseif logarithm > 0
            out = BRANCHER_SQUASHED_REACH;
        else
            out = -BRANCHER_SQUASHED_REACH;
        end
    end
%@ function brancher_unsquash
    function out = brancher_unsquash(squashed, is_one_sided)
        logarithm = least(most(squashed / (1 - abs(squashed) / BRANCHER_SQUASHED_REACH), -600.0), 600.0);
        if is_one_sided
            out = exp(logarithm);
        elseif logarithm < 0
            out = 1 - exp(-logarithm);
        else
            out = exp(logarithm) - 1;
        end
    end
%@ overview Certifier
    % ---- Certifier ----
    % Proves by interval branch and bound that no point beats the search's answer, and hands the search any better point
    % that it meets.
    % Each piece's box is a root. The BoxBounder bounds a box, from the Enclosure's interval programs. A box whose bound
    % is within the gap is closed. The Brancher chooses where to cut any other, and it waits in the BoxQueue. A finite
    % box round the optimum is covered first, and then each infinite end. Budgets count boxes, not time, so results
    % repeat.
%@ constant CERTIFIER_REACH
    % In an unbounded direction, the first box reaches this many times the optimum's size.
    CERTIFIER_REACH = 1000.0;
%@ whole CERTIFIER_MOST_RESTARTS
    % A proof starts again from each better point, so many times at most.
    CERTIFIER_MOST_RESTARTS = 8;
%@ constant CERTIFIER_USED_GAP
    % A little of the gap is kept back for the rounding of the bound when it is printed.
    CERTIFIER_USED_GAP = 0.99;
%@ whole CERTIFIER_FIRST_CLIMBS
    % Climbs from promising boxes are rationed, as most lead back to the known optimum.
    CERTIFIER_FIRST_CLIMBS = 8;
%@ whole CERTIFIER_BOXES_PER_CLIMB
    CERTIFIER_BOXES_PER_CLIMB = 50;
%@ whole CERTIFIER_BOXES_PER_END
    % The budget of an infinite end, for each decision and piece.
    CERTIFIER_BOXES_PER_END = 100;
%@ whole CERTIFIER_PANELS_PER_BOX
    % So many panels of an integral count as one box.
    CERTIFIER_PANELS_PER_BOX = 10;
%@ field certifier_roots
    certifier_roots = cell(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field certifier_inner_roots
    certifier_inner_roots = cell(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field certifier_has_root
    certifier_has_root = false(1, MODEL_PIECES);
%@ field certifier_limits
    certifier_limits = cell(1, MODEL_DECISIONS);
%@ field certifier_parent
    certifier_parent = cell(1, MODEL_DECISIONS);
%@ field certifier_incumbent
    % The state of one run of branch and bound.
    certifier_incumbent = 0;
%@ field certifier_slack
    certifier_slack = 0;
%@ field certifier_term_size
    certifier_term_size = 0;
%@ field certifier_closed_bound
    certifier_closed_bound = 0;
%@ field certifier_climbs
    certifier_climbs = 0;
%@ field certifier_used
    certifier_used = 0;
%@ field certifier_is_improved
    certifier_is_improved = false;
%@ field certifier_is_proved
    % Whether bound is within the gap of the best value.
    certifier_is_proved = false;
%@ field certifier_bound
    % No feasible point of the covered box is better, in the sense of maximising; infinite if nothing is known.
    certifier_bound = 0;
%@ field certifier_covered
    % The decisions that were covered. An end is infinite only where it was followed to infinity.
    certifier_covered = cell(1, MODEL_DECISIONS);
%@ field certifier_is_everywhere
    % Whether the covered box holds every feasible point.
    certifier_is_everywhere = false;
%@ field certifier_extent
    % The hull of the pieces' boxes.
    certifier_extent = cell(1, MODEL_DECISIONS);
%@ field certifier_allowance
    % If positive, the gap that a proof may leave, in place of a share of the best value.
    certifier_allowance = 0;
%@ function certifier_narrow
    % Keeps the last proof only as far as others that it depends on hold too.
    function certifier_narrow(is_proved, is_everywhere)
        certifier_is_proved = certifier_is_proved && is_proved;
        certifier_is_everywhere = certifier_is_everywhere && certifier_is_proved && is_everywhere;
    end
%@ function certifier_forget
    function certifier_forget()
        certifier_is_proved = false;
        certifier_is_everywhere = false;
        certifier_bound = Inf;
    end
%@ function certifier_conclude
    % Follows a search. It looks again at each piece in which no point was found, and then seeks the proof if that is
    % wanted.
    function certifier_conclude(budget, wants_proof)
        certifier_forget();
        has_work = wants_proof || certifier_is_far_out(optima_best);
        for piece = 0:MODEL_PIECES - 1
            has_work = has_work || optima_is_unexplored(piece);
        end

        if ~has_work
            return;
        end

        enclosure_start();
        for piece = 0:MODEL_PIECES - 1
            exists = optima_status(piece + 1) ~= SOLVE_STATUS_INFEASIBLE && certifier_place_root(piece);
            certifier_has_root(piece + 1) = exists;
        end

        for piece = 0:MODEL_PIECES - 1
            if certifier_has_root(piece + 1) && optima_is_unexplored(piece)
                certifier_explore(piece, max(floor(budget / 100), CERTIFIER_BOXES_PER_END));
            end
        end

        optima_pick_best();
        examined = -1;
        while optima_best ~= examined && certifier_has_root(optima_best + 1) && certifier_is_far_out(optima_best)
            examined = optima_best;
            certifier_look_nearer(examined);
        end

        restarts = 0;
        certifier_is_improved = wants_proof;
        while certifier_is_improved && restarts < CERTIFIER_MOST_RESTARTS && optima_has_point(optima_best)
            certifier_cover(budget);
            restarts = restarts + 1;
        end

        certifier_is_proved = certifier_is_proved && ~certifier_is_improved;
        certifier_is_everywhere = certifier_is_everywhere && certifier_is_proved;
    end
%@ function certifier_place_root
    % False if the piece is plainly empty.
    function out = certifier_place_root(piece)
        if ~search_enter(piece)
            out = false;
            return;
        end

        for i = 0:N - 1
            certifier_roots{piece * N + i + 1} = [domain_low(i + 1), domain_high(i + 1)];
        end

        % A bound that was rounded is widened to hold its true value.
        for k = MODEL_BOUND_START(piece + 1):MODEL_BOUND_START(piece + 2) - 1
            i = MODEL_BOUND_DECISION(k + 1);
            exact = enclosure_constant(MODEL_BOUND_SLOT(k + 1));
            if MODEL_BOUND_IS_UPPER(k + 1)
                end_ = domain_high(i + 1);
            else
                end_ = domain_low(i + 1);
            end
            if ~MODEL_WHOLE(i + 1) && interval_is_finite(exact) && domain_constants(MODEL_BOUND_SLOT(k + 1) + 1) == end_
                if MODEL_BOUND_IS_UPPER(k + 1)
                    widest = exact(2);
                else
                    widest = exact(1);
                end
                certifier_roots{piece * N + i + 1} = interval_hull(certifier_roots{piece * N + i + 1}, ...
                        [widest, widest]);
            end
        end

        for i = 0:N - 1
            certifier_inner_roots{piece * N + i + 1} = certifier_roots{piece * N + i + 1};
        end

        out = true;
    end
%@ function certifier_take_scales
    function certifier_take_scales()
        for i = 0:N - 1
            if optima_has_point(optima_best)
                brancher_scale(i + 1) = search_scale_of(optima_near(optima_best * N + i + 1));
            else
                brancher_scale(i + 1) = 1.0;
            end
        end
    end
%@ function certifier_is_far_out
    % Whether a piece's best point lies where rounding or underflow may have misled the search.
    function out = certifier_is_far_out(piece)
        is_far_out = false;
        for i = 0:N - 1
            is_far_out = is_far_out || abs(optima_near(piece * N + i + 1)) > TOLERANCE_SUSPECT_SIZE;
        end

        out = is_far_out && optima_value(piece + 1) > -Inf;
    end
%@ function certifier_look_nearer
    % A peak at modest sizes takes the place of a far point unless intervals confirm that this is better.
    function certifier_look_nearer(piece)
        for i = 0:N - 1
            box_bounder_centre(i + 1) = optima_near(piece * N + i + 1);
        end

        domain_take_constraints(piece);
        value = box_bounder_at_centre(PURPOSE_VALUES);
        is_noise = interval_width(value) > low_of(interval_abs(value));
        if is_noise
            floor_ = value(1);
        else
            floor_ = optima_value(piece + 1);
        end
        search_search_modest_sizes(piece, floor_);
    end
%@ function certifier_explore
    % Finds a feasible point of a piece, or rules it out.
    function certifier_explore(piece, budget)
        certifier_take_scales();
        for i = 0:N - 1
            certifier_limits{i + 1} = interval_entire();
        end

        box_bounder_seeks_any_point = true;
        certifier_incumbent = -Inf;
        certifier_slack = 0.0;
        if certifier_branch_and_bound(piece, piece + 1, budget) == -Inf && optima_is_unexplored(piece)
            optima_rule_out(piece);
            certifier_has_root(piece + 1) = false;
        end
    end
%@ function certifier_cover
    function certifier_cover(budget)
        certifier_take_scales();
        root_count = certifier_place_first_box(CERTIFIER_REACH);
        domain_take_constraints(optima_best);
        terms = low_of(box_bounder_at_centre(PURPOSE_SIZE));
        if terms > 0 && terms < TOLERANCE_OVERFLOW
            certifier_term_size = terms;
        else
            certifier_term_size = 0.0;
        end
        box_bounder_seeks_any_point = false;
        certifier_incumbent = optima_value(optima_best + 1);

        % An objective that cancels to about 0 keeps only the digits of its terms.
        if certifier_allowance > 0
            gap_ = certifier_allowance;
        else
            gap_ = CERTIFIER_USED_GAP * TOLERANCE_GAP * abs(certifier_incumbent);
        end
        certifier_slack = most(gap_, TOLERANCE_TIE * certifier_term_size);
        certifier_bound = most(certifier_incumbent, certifier_branch_and_bound(0, MODEL_PIECES, budget));
        certifier_is_proved = ~certifier_is_improved && certifier_bound <= certifier_incumbent + certifier_slack;
        certifier_cover_ends(budget, root_count);
    end
%@ function certifier_cover_ends
    function certifier_cover_ends(budget, root_count)
        certifier_is_everywhere = true;
        for k = 0:2 * N - 1
            i = floor(k / 2);
            certifier_limits(1:N) = certifier_covered(1:N);
            if mod(k, 2) == 0
                certifier_limits{i + 1} = [certifier_covered{i + 1}(2), certifier_extent{i + 1}(2)];
            else
                certifier_limits{i + 1} = [certifier_extent{i + 1}(1), certifier_covered{i + 1}(1)];
            end
            if certifier_limits{i + 1}(1) < certifier_limits{i + 1}(2)
                if certifier_is_proved && ~certifier_is_improved
                    beyond = certifier_branch_and_bound(0, MODEL_PIECES, ...
                            min(CERTIFIER_BOXES_PER_END * N * root_count, budget));
                else
                    beyond = Inf;
                end
                is_covered = beyond <= certifier_incumbent + certifier_slack && ~certifier_is_improved;
                if is_covered
                    certifier_covered{i + 1} = interval_hull(certifier_covered{i + 1}, certifier_limits{i + 1});
                end
                if is_covered
                    certifier_bound = most(certifier_bound, beyond);
                end
                certifier_is_everywhere = certifier_is_everywhere && is_covered;
            end
        end
    end
%@ function certifier_place_first_box
    % Returns how many pieces have a root.
    function out = certifier_place_first_box(reach)
        root_count = 0;
        for i = 0:N - 1
            certifier_extent{i + 1} = interval_empty();
        end

        for piece = 0:MODEL_PIECES - 1
            if certifier_has_root(piece + 1)
                root_count = root_count + 1;
                for i = 0:N - 1
                    certifier_extent{i + 1} = interval_hull(certifier_extent{i + 1}, ...
                            certifier_roots{piece * N + i + 1});
                end
            end
        end

        for i = 0:N - 1
            box_bounder_centre(i + 1) = optima_near(optima_best * N + i + 1);
            far = reach * most(abs(box_bounder_centre(i + 1)), brancher_scale(i + 1));
            if MODEL_WHOLE(i + 1)
                far = ceil(far);
            else
                far = far * (1 + 100 * TOLERANCE_NOISE);
            end
            if isfinite(certifier_extent{i + 1}(1))
                low = certifier_extent{i + 1}(1);
            else
                low = -far;
            end
            if isfinite(certifier_extent{i + 1}(2))
                high = certifier_extent{i + 1}(2);
            else
                high = far;
            end
            certifier_covered{i + 1} = [low, high];
            certifier_limits{i + 1} = certifier_covered{i + 1};
        end

        out = root_count;
    end
%@ function certifier_branch_and_bound
    % A bound on some pieces within the limits. It stops when the search finds a better point.
    function out = certifier_branch_and_bound(first_piece, end_piece, budget)
        box_queue_count = 0;
        certifier_closed_bound = -Inf;
        certifier_used = 0;
        certifier_climbs = 0;
        certifier_is_improved = false;
        for piece = first_piece:end_piece - 1
            if certifier_has_root(piece + 1) && certifier_take_root(piece)
                box_bounder_box(1:N) = box_bounder_root(1:N);
                certifier_visit(piece, Inf);
            end
        end

        while box_queue_count > 0 && certifier_used < budget && ~certifier_is_improved ...
                && ~certifier_has_run_off(box_queue_first())
            slot = box_queue_first();
            box_queue_remove_first();
            certifier_split(slot);
        end

        if box_queue_count > 0
            out = most(certifier_closed_bound, box_queue_bounds(box_queue_first() + 1));
        else
            out = certifier_closed_bound;
        end
    end
%@ function certifier_has_run_off
    % What is still open so far out toward an infinite end will never close.
    function out = certifier_has_run_off(slot)
        has_run_off = false;
        for i = 0:N - 1
            side = box_queue_sides{slot * N + i + 1};
            has_run_off = has_run_off || (~interval_is_finite(side) && low_of(interval_abs(side)) ...
                    > TOLERANCE_RUNAWAY * brancher_scale(i + 1));
        end

        out = has_run_off && ~box_bounder_seeks_any_point;
    end
%@ function certifier_take_root
    % False if the limits leave nothing of the piece.
    function out = certifier_take_root(piece)
        exists = true;
        for i = 0:N - 1
            box_bounder_root{i + 1} = interval_meet(certifier_roots{piece * N + i + 1}, certifier_limits{i + 1});
            inner = certifier_inner_roots{piece * N + i + 1};
            box_bounder_inner{i + 1} = [most(inner(1), certifier_limits{i + 1}(1)), ...
                    least(inner(2), certifier_limits{i + 1}(2))];
            exists = exists && ~interval_is_empty(box_bounder_root{i + 1});
        end

        out = exists;
    end
%@ function certifier_split
    function certifier_split(slot)
        piece = box_queue_pieces(slot + 1);
        axis = box_queue_axes(slot + 1);
        cut = box_queue_cuts(slot + 1);
        bound = box_queue_bounds(slot + 1);
        for i = 0:N - 1
            certifier_parent{i + 1} = box_queue_sides{slot * N + i + 1};
        end

        certifier_take_root(piece);
        box_bounder_box(1:N) = certifier_parent(1:N);
        box_bounder_box{axis + 1} = [certifier_parent{axis + 1}(1), cut];
        certifier_visit(piece, bound);
        if MODEL_WHOLE(axis + 1)
            next = cut + 1;
        else
            next = cut;
        end
        box_bounder_box(1:N) = certifier_parent(1:N);
        box_bounder_box{axis + 1} = [next, certifier_parent{axis + 1}(2)];
        certifier_visit(piece, bound);
    end
%@ function certifier_visit
    % Bounds the bounder's box, and closes it or queues it.
    function certifier_visit(piece, inherited)
        enough = certifier_incumbent + certifier_slack;
%@ if WholeNumbers
        if ~box_bounder_seeks_any_point && certifier_allowance == 0 && ~certifier_holds_best_whole_numbers()
            % Another whole number must be no better at all, rather than merely within the gap.
            enough = certifier_incumbent + least(certifier_slack, TOLERANCE_TIE * most(abs(certifier_incumbent), ...
                    certifier_term_size));
        end
%@ end

        certifier_used = certifier_used + 1;

        domain_take_constraints(piece);

        work = panels_work;
        bound = least(inherited, box_bounder_bound(enough));
        certifier_used = certifier_used + fix((panels_work - work) / CERTIFIER_PANELS_PER_BOX);
        if bound <= enough
            certifier_closed_bound = most(certifier_closed_bound, bound);
            return;
        end

        brancher_choose(bound <= certifier_incumbent + certifier_slack, isfinite(bound) ...
                && ~box_bounder_seeks_any_point);
        may_climb = brancher_axis < 0 || certifier_climbs < CERTIFIER_FIRST_CLIMBS ...
                + floor(certifier_used / CERTIFIER_BOXES_PER_CLIMB);
        if may_climb && box_bounder_estimate > certifier_incumbent + certifier_slack * TOLERANCE_TIE / TOLERANCE_GAP
            certifier_climbs = certifier_climbs + 1;
            gains = search_improve(piece, box_bounder_centre);
            certifier_is_improved = certifier_is_improved ...
                    || (gains && (box_bounder_seeks_any_point || optima_value(optima_best + 1) ~= certifier_incumbent));
        end

        certifier_close_or_queue(piece, bound);
    end
%@ function certifier_close_or_queue
    function certifier_close_or_queue(piece, bound)
        if brancher_axis < 0
            certifier_closed_bound = most(certifier_closed_bound, bound);
            return;
        end

        % Boxes that have no bound to rank them take turns.
        if bound < TOLERANCE_OVERFLOW && ~box_bounder_seeks_any_point
            priority = bound;
        else
            priority = TOLERANCE_LARGEST / certifier_used;
        end
        slot = box_queue_add(priority);
        box_queue_pieces(slot + 1) = piece;
        if priority == bound
            box_queue_bounds(slot + 1) = bound;
        else
            box_queue_bounds(slot + 1) = Inf;
        end
        box_queue_axes(slot + 1) = brancher_axis;
        box_queue_cuts(slot + 1) = brancher_cut;
        for i = 0:N - 1
            box_queue_sides{slot * N + i + 1} = box_bounder_box{i + 1};
        end
    end
%@ function certifier_holds_best_whole_numbers
    function out = certifier_holds_best_whole_numbers()
        for i = 0:N - 1
            best = optima_near(optima_best * N + i + 1);
            if MODEL_WHOLE(i + 1) && (box_bounder_box{i + 1}(1) ~= best || box_bounder_box{i + 1}(2) ~= best)
                out = false;
                return;
            end
        end

        out = true;
    end
%@ whole PURPOSE_RANGES
    % The objective at feasible points and each constraint, then the objective in three more forms.
    PURPOSE_RANGES = 0;
%@ whole PURPOSE_VALUES
    % The objective and each constraint.
    PURPOSE_VALUES = 1;
%@ whole PURPOSE_SLOPES
    % The value and the gradient of the objective, and then of each constraint.
    PURPOSE_SLOPES = 2;
%@ whole PURPOSE_SIZE
    % The sum of the sizes of the objective's terms.
    PURPOSE_SIZE = 3;
%@ overview Enclosure
    % ---- Enclosure ----
    % Rigorous bounds on the pieces of a model, at one scenario. A program's inputs are the decisions, the parameters
    % and its literals.
%@ whole ENCLOSURE_PURPOSES
    ENCLOSURE_PURPOSES = 4;
%@ field enclosure_frames
    % Where each program's registers start, or -1 until it is first run.
    enclosure_frames = zeros(1, 1 + ENCLOSURE_PURPOSES * MODEL_PIECES);
%@ field enclosure_expanded
    enclosure_expanded = 0;
%@ field enclosure_parameters
    enclosure_parameters = cell(1, MODEL_PARAMETERS);
%@ function enclosure_of_parameter
    % A parameter that is not whole stands for every number that rounds to it.
    function out = enclosure_of_parameter(value)
        if floor(value) == value
            out = [value, value];
        else
            out = interval_around(value);
        end
    end
%@ function enclosure_start
    % Takes up the domain's parameters.
    function enclosure_start()
        for k = 0:MODEL_PARAMETERS - 1
            enclosure_parameters{k + 1} = enclosure_of_parameter(domain_constants(k + 1));
        end

        interval_machine_used = 0;
        for program = 0:ENCLOSURE_PURPOSES * MODEL_PIECES
            enclosure_frames(program + 1) = -1;
        end
    end
%@ function enclosure_constant
    function out = enclosure_constant(slot)
        register = interval_machine_register_of(model_code(0), 0, enclosure_frame_of(0), slot);
        out = interval_machine_registers{register + 1};
    end
%@ function enclosure_run
    % Runs one of a piece's programs on a box.
    function results = enclosure_run(piece, purpose, box, results)
        program = 1 + ENCLOSURE_PURPOSES * piece + purpose;
        code = model_code(program);
        frame = enclosure_frame_of(program);
        for i = 0:N - 1
            interval_machine_registers{frame + i + 1} = box{i + 1};
        end

        interval_machine_regularity = REGULARITY_SMOOTH;
        interval_machine_fork = 0;
        interval_machine_forks = 1;
        interval_machine_run(code, 0, frame);
        for k = 0:code(HEADER_RESULTS + 1) - 1
            results{k + 1} = interval_machine_registers{interval_machine_register_of(code, 0, frame, k) + 1};
        end

%@ if Floor
        if interval_machine_forks > 1
            results = enclosure_run_other_forks(code, frame, results);
        end
%@ end

        interval_machine_forks = 0;
    end
%@ function enclosure_run_other_forks
    % One floor's value may decide whether a later one forks, so each run may add to their number.
    function results = enclosure_run_other_forks(code, frame, results)
        forks = interval_machine_forks;
        while interval_machine_fork + 1 < forks
            interval_machine_fork = interval_machine_fork + 1;
            interval_machine_forks = 1;
            interval_machine_run(code, 0, frame);
            forks = max(forks, interval_machine_forks);
            for k = 0:code(HEADER_RESULTS + 1) - 1
                results{k + 1} = interval_hull(results{k + 1}, ...
                        interval_machine_registers{interval_machine_register_of(code, 0, frame, k) + 1});
            end
        end
    end
%@ function enclosure_expand
    % Runs a piece's values on Taylor models, for decisions within their reaches of the middle.
    function enclosure_expand(piece, middle, reaches)
        enclosure_expanded = 1 + ENCLOSURE_PURPOSES * piece + PURPOSE_VALUES;
        taylor_machine_run(model_code(enclosure_expanded), enclosure_frame_of(enclosure_expanded), middle, reaches);
    end
%@ function enclosure_expansion
    % The register of one of those values.
    function out = enclosure_expansion(index)
        out = interval_machine_register_of(model_code(enclosure_expanded), 0, ...
                enclosure_frames(enclosure_expanded + 1), index);
    end
%@ function enclosure_frame_of
    % The first use of a program in a scenario works out its constants.
    function out = enclosure_frame_of(program)
        if enclosure_frames(program + 1) < 0
            code = model_code(program);
            enclosure_frames(program + 1) = interval_machine_used;
            interval_machine_used = interval_machine_used + (code(HEADER_REGISTERS + 1) + TAYLOR_MACHINE_SPARES);
            interval_machine_load(code, enclosure_frames(program + 1), enclosure_parameters, MODEL_PARAMETERS, ...
                    model_literals(program));
            if mod(program, ENCLOSURE_PURPOSES) == 1 + PURPOSE_VALUES
                taylor_machine_load(code, enclosure_frames(program + 1));
            end
        end

        out = enclosure_frames(program + 1);
    end
%@ whole REQUEST_USUAL
    % The quick search where it was tested, and elsewhere the full one with its proof.
    REQUEST_USUAL = 0;
%@ whole REQUEST_PROVE
    REQUEST_PROVE = 1;
%@ whole REQUEST_SKIP_PROOF
    REQUEST_SKIP_PROOF = 2;
%@ overview Driver
    % ---- Driver ----
    % Where a library's solve starts.
%@ function driver_run
    % Solves the prepared scenario. A quick search has been tested for parameters from the lows to the highs.
    function driver_run(request, budget, side, anchors, lows, highs)
%@ if Games
        if MODEL_PLAYERS > 0
            if request == REQUEST_SKIP_PROOF
                boxes = 0;
            else
                boxes = budget;
            end
            game_play();
            game_conclude(boxes);
            return;
        end
%@ end

%@ if QuickSearch
        if side > 0 && request ~= REQUEST_PROVE && driver_is_between(lows, highs)
            search_solve_quickly(side, anchors);
            certifier_forget();
            if optima_has_point(optima_best)
                return;
            end
        end
%@ end

        search_solve_fully();
        certifier_conclude(budget, request ~= REQUEST_SKIP_PROOF);
    end
%@ function driver_region_at
    % The best region that holds a point, or -1 if none does. It sets the search's evaluation.
    function out = driver_region_at(point)
%@ if Games
        if MODEL_PLAYERS > 0
            out = game_region_at(point);
            return;
        end
%@ end

        out = search_region_at(point);
    end
%@ function driver_is_between
    function out = driver_is_between(lows, highs)
        is_between = true;
        for k = 0:MODEL_PARAMETERS - 1
            is_between = is_between && domain_constants(k + 1) >= lows(k + 1) && domain_constants(k + 1) ...
                    <= highs(k + 1);
        end

        out = is_between;
    end
%@ overview Special
    % ---- Special ----
    % The functions that a model can name. Where a function's bounds are tight, its value is their middle.
%@ constant NEARLY_WHOLE
    % A number this near a whole one, as a share of its size, is that number but for rounding.
    NEARLY_WHOLE = 1e-14;
%@ whole LARGEST_FACTORIAL
    LARGEST_FACTORIAL = 170;
%@ whole NEWTON_STEPS
    NEWTON_STEPS = 60;
%@ function whole_below
    % The floor, such that 0.3/0.1 counts as 3.
    function out = whole_below(x)
        nearest = floor(x + 0.5);
        if abs(x - nearest) <= NEARLY_WHOLE * abs(x)
            out = nearest;
        else
            out = floor(x);
        end
    end
%@ function arc_tangent
    % The inverse of the tangent.
    function out = arc_tangent(x)
        out = interval_middle(rising_bounds_arc_tangent([x, x]));
    end
%@ function hyperbolic_tangent
    % The hyperbolic tangent.
    function out = hyperbolic_tangent(x)
        if abs(x) > 20
            out = by_sign(x, -1.0, 0.0, 1.0);
        else
            out = interval_middle(rising_bounds_hyperbolic_tangent([x, x]));
        end
    end
%@ function gamma_function
    % Euler's gamma function; NaN at its poles.
    function out = gamma_function(x)
        if x == floor(x) && x <= LARGEST_FACTORIAL + 1
            if x > 0
                product = 1.0;
            else
                product = NaN;
            end
            count = fix(most(x, 0.0));
            for k = 2:count - 1
                product = product * k;
            end

            out = product;
            return;
        end

        if x > 0
            out = exp(log_gamma(x, 0));
        else
            out = interval_middle(gamma_bounds_gamma([x, x]));
        end
    end
%@ function log_gamma
    % The logarithm of the gamma function's size, or its derivative of an order.
    function out = log_gamma(x, order)
        if x <= 0 && x == floor(x)
            out = NaN;
        else
            out = interval_middle(gamma_bounds_logarithm([x, x], order));
        end
    end
%@ function lower_gamma
    % The share below x of the gamma distribution with a scale of 1.
    function out = lower_gamma(x, shape)
        out = share_of(gamma_bounds_share([x, x], [shape, shape], false));
    end
%@ function upper_gamma
    % The share above x of the gamma distribution with a scale of 1.
    function out = upper_gamma(x, shape)
        out = share_of(gamma_bounds_share([x, x], [shape, shape], true));
    end
%@ function lambert_w
    % The w of at least -1 for which w*exp(w) is x.
    function out = lambert_w(x)
        above_branch = net(1.0, -exp(1.0) * x);
        if ~(above_branch > 0) || x == 0 || isinf(x)
            if above_branch == 0
                out = -1.0;
                return;
            elseif above_branch > 0
                out = x;
                return;
            else
                out = NaN;
                return;
            end
        end

        % Newton's method on w - x*exp(-w), which is rising and nearly straight from these starts.
        if x < -0.25
            w = real_sqrt(2 * above_branch) - 1;
        elseif x < 1
            w = x / (1 + x);
        else
            w = real_log(x / real_log(2 + x) + 1);
        end
        for k = 0:NEWTON_STEPS - 1
            fall = x * exp(-w);
            step = (w - fall) / (1 + fall);
            w = w - step;
            if abs(step) * (1 + w) <= TOLERANCE_ROUNDING * abs(w)
                break;
            end
        end

        out = w;
    end
%@ function normal_inverse
    % The inverse of normal_cdf; NaN unless p is between 0 and 1.
    function out = normal_inverse(p)
        if ~(p > 0 && p < 0.5)
            if p == 0.5
                out = 0.0;
                return;
            elseif p > 0.5 && p < 1
                out = -normal_inverse(1 - p);
                return;
            else
                out = NaN;
                return;
            end
        end

        % Newton's method on the logarithm, which is concave.
        z = -real_sqrt(-2 * real_log(2 * p));
        for k = 0:NEWTON_STEPS - 1
            share = normal_cdf(z);
            step = real_log(share / p) * share / exp(-z * z / 2) * real_sqrt(2 * 3.141592653589793);
            z = z - step;
            if ~(abs(step) > TOLERANCE_ROUNDING * (1 - z))
                break;
            end
        end

        out = z;
    end
%@ function share_of
    % A share that is 0 or 1 within its bounds is exactly that. One with loose bounds has no value.
    function out = share_of(share)
        if interval_width(share) > 1e-06
            out = NaN;
        elseif share(2) < 1e-250
            out = 0.0;
        elseif share(2) == 1 && interval_width(share) < 1e-15
            out = 1.0;
        else
            out = interval_middle(share);
        end
    end
%@ overview Special
    % ---- Special ----
    % The functions that solved stocks and integrals are written in, so that they keep their digits as a rate goes to 0.
%@ whole MOST_SERIES_ORDER
    % The highest order at which exp_moment has a series of its own.
    MOST_SERIES_ORDER = 9;
%@ constant SHORT_SERIES_REACH
    % Within this of 0, eight terms of that series are enough.
    SHORT_SERIES_REACH = 0.03;
%@ constant INVERSE_FACTORIALS
    INVERSE_FACTORIALS = [1.0, 1.0, 0.5, 0.16666666666666666, 0.041666666666666664, 0.008333333333333333, ...
            0.001388888888888889, 0.0001984126984126984, 2.48015873015873e-05, 2.7557319223985893e-06, ...
            2.755731922398589e-07, 2.505210838544172e-08, 2.08767569878681e-09, 1.6059043836821613e-10, ...
            1.1470745597729725e-11, 7.647163731819816e-13, 4.779477332387385e-14, 2.8114572543455206e-15, ...
            1.5619206968586225e-16, 8.22063524662433e-18, 4.110317623312165e-19, 1.9572941063391263e-20, ...
            8.896791392450574e-22, 3.868170170630684e-23, 1.6117375710961184e-24, 6.446950284384474e-26, ...
            2.4795962632247976e-27, 9.183689863795546e-29];
%@ function exp_moment
    % The divided difference of exp at p copies of z and q copies of 0. With p = q = 1 it is (e^z - 1)/z.
    function out = exp_moment(z, p, q)
        if p > 1 || q > MOST_SERIES_ORDER || ~(abs(z) < 1)
            out = far_exp_moment(z, p, q);
            return;
        end

        z2 = z * z;
        z4 = z2 * z2;
        sum = cubic(z, z2, q) + z4 * cubic(z, z2, q + 4);
        if abs(z) < SHORT_SERIES_REACH
            out = sum;
            return;
        end

        last = INVERSE_FACTORIALS(q + 17) + INVERSE_FACTORIALS(q + 18) * z;
        out = sum + z4 * z4 * (cubic(z, z2, q + 8) + z4 * (cubic(z, z2, q + 12) + z4 * last));
    end
%@ function exp_moment_or
    % exp_moment, given a cheaper formula for it that is accurate unless z is far below 0.
    function out = exp_moment_or(z, cheap, p, q)
        if z > -2
            out = cheap;
        else
            out = far_exp_moment(z, p, q);
        end
    end
%@ function log_moment
    % The integral of s^k/(1 + x s)^m over [0, 1]; NaN unless x > -1. With k = 0 and m = 1 it is ln(1 + x)/x.
    function out = log_moment(x, k, m)
        if has_log_moment_series(x)
            out = log_moment_series(x, k, m);
            return;
        end

        sum = 0.0;
        if mod(k, 2) == 0
            binomial = 1.0;
        else
            binomial = -1.0;
        end
        for i = 0:k
            power = i - m + 1;
            if power == 0
                part = real_log(1 + x);
            else
                part = (real_pow(1 + x, power) - 1) / power;
            end
            sum = sum + (binomial * part);
            binomial = binomial * ((i - k) / (i + 1.0));
        end

        if x > -1
            out = sum / real_pow(x, k + 1);
        else
            out = NaN;
        end
    end
%@ function stumpff
    % Stumpff's function of z^2: the series of cos z or sin z from its term in z^k on, over that term's power and sign.
    % With k = 1 it is sin(z)/z.
    function out = stumpff(z, k)
        if abs(z) <= stumpff_series_reach(k)
            first = inverse_factorial(k);
            term = first;
            sum = first;
            power = k;
            while abs(term) > TOLERANCE_LAST_TERM * first
                power = power + 2;
                term = term * (-z * z / (power * (power - 1)));
                sum = sum + term;
            end

            out = sum;
            return;
        end

        if k == 1
            out = sin(z) / z;
        elseif k == 2
            out = 2 * real_pow(sin(z / 2) / z, 2.0);
        else
            out = (inverse_factorial(k - 2) - stumpff(z, k - 2)) / (z * z);
        end
    end
%@ function erf
    % The error function.
    function out = erf(x)
        out = erf(x);
    end
%@ function normal_cdf
    % The standard normal distribution function, with its digits kept in the lower tail.
    function out = normal_cdf(x)
        out = erfc(-x / real_sqrt(2.0)) / 2;
    end
%@ function net
    % left - right, or 0 where they differ only by rounding, so that 3*0.1 is 0.3.
    function out = net(left, right)
        if abs(left - right) < TOLERANCE_ROUNDING * abs(left)
            out = 0.0;
        else
            out = left - right;
        end
    end
%@ function gap
    % As net, for the sides of a comparison, which may be equal infinities.
    function out = gap(left, right)
        if left == right
            out = 0.0;
        else
            out = net(left, right);
        end
    end
%@ function by_sign
    % One of three values, by the sign of test; NaN if it has none.
    function out = by_sign(test, below, zero, above)
        if test < 0
            out = below;
        elseif test > 0
            out = above;
        elseif test == 0
            out = zero;
        else
            out = NaN;
        end
    end
%@ function exp_difference_of
    % The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.
    function out = exp_difference_of(nodes, count)
        z = zeros(1, count);
        table = zeros(1, count);
        z = sort(nodes, count, z);
        if z(count) > 709
            out = Inf;
            return;
        end

        % Newton's table, a column at a time.
        for order = 0:count - 1
            for i = 0:count - order - 1
                if ~are_close(z, i, i + order)
                    table(i + 1) = (table(i + 2) - table(i + 1)) / (z(i + order + 1) - z(i + 1));
                elseif is_used_in_table(z, count, i, i + order)
                    table(i + 1) = exp(z(i + 1)) * close_difference(z, i, i + order);
                end
            end
        end

        out = table(1);
    end
%@ function inverse_factorial
    function out = inverse_factorial(n)
        known = min(n, MOST_SERIES_ORDER + 18);
        result = INVERSE_FACTORIALS(known + 1);
        for k = known + 1:n
            result = result / k;
        end

        out = result;
    end
%@ function stumpff_series_reach
    % How far from 0 stumpff is summed as a series. Up to there it falls as z grows in size.
    function out = stumpff_series_reach(k)
        out = max(3, k);
    end
%@ function sort
    function sorted = sort(nodes, count, sorted)
        for i = 0:count - 1
            place = i;
            while place > 0 && sorted(place) > nodes(i + 1)
                sorted(place + 1) = sorted(place);
                place = place - 1;
            end

            sorted(place + 1) = nodes(i + 1);
        end
    end
%@ function are_close
    % Whether sorted nodes are so close that the recurrence would cancel, and the series is to be used.
    function out = are_close(z, first, last)
        out = ~(z(last + 1) - z(first + 1) > last - first + 1);
    end
%@ function is_used_in_table
    % Whether the difference at these nodes is the result, or the recurrence needs it for one more node.
    function out = is_used_in_table(z, count, first, last)
        out = last - first + 1 == count || (first > 0 && ~are_close(z, first - 1, last)) ...
                || (last + 1 < count && ~are_close(z, first, last + 1));
    end
%@ function close_difference
    % The divided difference at close, sorted nodes, over exp of the least. Every term is positive.
    function out = close_difference(z, first, last)
        order = last - first;
        symmetric = zeros(1, order + 1);
        sum = inverse_factorial(order);
        for i = 0:order
            symmetric(i + 1) = sum;
        end

        term = sum;
        degree = 0;
        while term > TOLERANCE_LAST_TERM * sum || degree < 2 * (z(last + 1) - z(first + 1))
            degree = degree + 1;
            term = 0.0;
            for i = 1:order
                term = term + ((z(first + i + 1) - z(first + 1)) * symmetric(i + 1) / (order + degree));
                symmetric(i + 1) = term;
            end

            sum = sum + term;
        end

        out = sum;
    end
%@ function has_log_moment_series
    function out = has_log_moment_series(x)
        out = x >= -0.5 && x <= 2;
    end
%@ function log_moment_series
    % A hypergeometric series of positive terms.
    function out = log_moment_series(x, k, m)
        if x < 0
            ratio = -x;
        else
            ratio = x / (1 + x);
        end
        term = 1.0 / (k + 1);
        sum = term;
        j = 0;
        while term > TOLERANCE_LAST_TERM * sum
            if x < 0
                weight = (k + 1.0 + j) / (j + 1);
            else
                weight = 1.0;
            end
            term = term * (ratio * (m + j) / (k + 2 + j) * weight);
            sum = sum + term;
            j = j + 1;
        end

        for i = 0:m - 1
            sum = sum / (1 + most(x, 0.0));
        end

        out = sum;
    end
%@ function cubic
    % Four terms of the exponential series, from this order on.
    function out = cubic(z, square, order)
        out = INVERSE_FACTORIALS(order + 1) + INVERSE_FACTORIALS(order + 2) * z ...
                + square * (INVERSE_FACTORIALS(order + 3) + INVERSE_FACTORIALS(order + 4) * z);
    end
%@ function far_exp_moment
    function out = far_exp_moment(z, p, q)
        if p == 1 && q <= 4 && abs(z) >= 1
            result = exp(z);
            for k = 0:q - 1
                result = (result - INVERSE_FACTORIALS(k + 1)) / z;
            end

            out = result;
            return;
        end

        nodes = zeros(1, p + q);
        for i = 0:p + q - 1
            if i < p
                nodes(i + 1) = z;
            else
                nodes(i + 1) = 0.0;
            end
        end

        out = exp_difference_of(nodes, p + q);
    end
%@ overview Elimination
    % ---- Elimination ----
    % Solves a small linear system, which need not be symmetric, by Gauss's elimination with pivoting.
%@ whole LONGEST_ROW
    LONGEST_ROW = 2 * MODEL_DECISIONS + 1;
%@ field elimination_entries
    elimination_entries = zeros(1, 2 * MODEL_DECISIONS * (2 * MODEL_DECISIONS + 1));
%@ field elimination_solution
    elimination_solution = zeros(1, 2 * MODEL_DECISIONS);
%@ function elimination_put
    % Sets an entry. The column after the last unknown's is the right side.
    function elimination_put(row, column, value)
        elimination_entries(row * LONGEST_ROW + column + 1) = value;
    end
%@ function elimination_solve
    % False unless the system of so many equations has one finite solution.
    function out = elimination_solve(count)
        for column = 0:count - 1
            elimination_raise_pivot(column, count);
            for row = column + 1:count - 1
                factor = elimination_entries(row * LONGEST_ROW + column + 1) ...
                        / elimination_entries(column * LONGEST_ROW + column + 1);
                for k = column:count
                    elimination_entries(row * LONGEST_ROW + k + 1) = elimination_entries(row * LONGEST_ROW + k + 1) ...
                            - (factor * elimination_entries(column * LONGEST_ROW + k + 1));
                end
            end
        end

        is_finite = true;
        for done = 0:count - 1
            row = count - 1 - done;
            rest = elimination_entries(row * LONGEST_ROW + count + 1);
            for k = row + 1:count - 1
                rest = rest - (elimination_entries(row * LONGEST_ROW + k + 1) * elimination_solution(k + 1));
            end

            elimination_solution(row + 1) = rest / elimination_entries(row * LONGEST_ROW + row + 1);
            is_finite = is_finite && isfinite(elimination_solution(row + 1));
        end

        out = is_finite;
    end
%@ function elimination_raise_pivot
    function elimination_raise_pivot(column, count)
        pivot = column;
        for row = column + 1:count - 1
            is_larger = abs(elimination_entries(row * LONGEST_ROW + column + 1)) ...
                    > abs(elimination_entries(pivot * LONGEST_ROW + column + 1));
            if is_larger
                pivot = row;
            end
        end

        for k = column:count
            lower = elimination_entries(pivot * LONGEST_ROW + k + 1);
            elimination_entries(pivot * LONGEST_ROW + k + 1) = elimination_entries(column * LONGEST_ROW + k + 1);
            elimination_entries(column * LONGEST_ROW + k + 1) = lower;
        end
    end
%@ overview Game
    % ---- Game ----
    % The choice of a player who foresees later stages. Each of its decisions is searched along a line, one inside
    % another, and each sample plays the later stages out.
%@ whole GAME_LONE_SAMPLES
    % The first samples of a line: when it is the only one, with two nested, and with more.
    GAME_LONE_SAMPLES = 64;
%@ whole GAME_PAIRED_SAMPLES
    GAME_PAIRED_SAMPLES = 24;
%@ whole GAME_NESTED_SAMPLES
    GAME_NESTED_SAMPLES = 12;
%@ whole GAME_MOST_NESTED_SAMPLES
    GAME_MOST_NESTED_SAMPLES = 256;
%@ constant GAME_END_RATIO
    % An open end is approached in so many strides of this ratio.
    GAME_END_RATIO = 1000.0;
%@ whole GAME_END_STRIDES
    GAME_END_STRIDES = 3;
%@ constant GAME_STEADY_SHARE
    % Gains that keep this share from stride to stride add up to infinity.
    GAME_STEADY_SHARE = 0.999;
%@ field game_given
    game_given = zeros(1, MODEL_DECISIONS);
%@ field game_ratios
    game_ratios = zeros(1, GAME_LONE_SAMPLES);
%@ field game_lows
    % For each decision: its range, its first samples, and its last best value.
    game_lows = zeros(1, MODEL_DECISIONS);
%@ field game_highs
    game_highs = zeros(1, MODEL_DECISIONS);
%@ field game_is_low_open
    game_is_low_open = false(1, MODEL_DECISIONS);
%@ field game_is_high_open
    game_is_high_open = false(1, MODEL_DECISIONS);
%@ field game_last_best
    game_last_best = zeros(1, MODEL_DECISIONS);
%@ field game_is_steady
    % Whether the gains toward an open end do not shrink.
    game_is_steady = false(1, MODEL_DECISIONS);
%@ function game_lead
    % Chooses a player's decisions from this one on.
    function game_lead(player, from)
        i = from;
        while i < N && MODEL_DECISION_PLAYER(i + 1) ~= player
            i = i + 1;
        end

        if i < N
            game_search_line(player, i);
            return;
        end

        game_play_stage(MODEL_PLAYER_STAGE(player + 1) + 1);
        if outcome_status ~= SOLVE_STATUS_OPTIMAL || ~responder_score(player)
            outcome_status = SOLVE_STATUS_UNKNOWN;
        end
    end
%@ function game_find_range
    % The hull of a decision's bounds, given earlier stages and, if asked, its rivals and the lines round its own.
    function out = game_find_range(i, among_rivals)
        player = MODEL_DECISION_PLAYER(i + 1);
        for j = 0:N - 1
            is_outer = MODEL_DECISION_PLAYER(j + 1) ~= player || j < i;
            is_beside = among_rivals && is_outer && outcome_stage_of(j) == outcome_stage_of(i);
            if outcome_stage_of(j) < outcome_stage_of(i) || is_beside
                game_given(j + 1) = outcome_point(j + 1);
            else
                game_given(j + 1) = outcome_fixed(j + 1);
            end
        end

        game_lows(i + 1) = Inf;
        game_highs(i + 1) = -Inf;
        domain_mover = player;
        for piece = 0:MODEL_PIECES - 1
            if domain_enter(piece, game_given)
                is_lower = domain_low(i + 1) < game_lows(i + 1) || (domain_low(i + 1) == game_lows(i + 1) ...
                        && ~domain_low_open(i + 1));
                is_higher = domain_high(i + 1) > game_highs(i + 1) || (domain_high(i + 1) == game_highs(i + 1) ...
                        && ~domain_high_open(i + 1));
                if is_lower
                    game_is_low_open(i + 1) = domain_low_open(i + 1);
                end
                if is_higher
                    game_is_high_open(i + 1) = domain_high_open(i + 1);
                end
                game_lows(i + 1) = least(game_lows(i + 1), domain_low(i + 1));
                game_highs(i + 1) = most(game_highs(i + 1), domain_high(i + 1));
            end
        end

        line_grain(i + 1) = TOLERANCE_GAP * least(game_highs(i + 1) - game_lows(i + 1), 1.0);
        out = game_lows(i + 1) <= game_highs(i + 1);
    end
%@ function game_search_line
    function game_search_line(player, i)
        line_count(i + 1) = 0;
        game_is_steady(i + 1) = false;
        if game_find_range(i, true)
            game_survey(player, i, game_first_samples);
        end

        if line_count(i + 1) > 0 && line_height(i, line_best(i)) == -Inf && game_depth == 1
            % What is feasible may be a thin stretch between the samples.
            game_survey(player, i, GAME_LONE_SAMPLES - 3);
        end

        if line_count(i + 1) == 0
            outcome_status = SOLVE_STATUS_UNKNOWN;
            return;
        end

        if game_lows(i + 1) < game_highs(i + 1)
            game_approach(player, i, game_lows(i + 1), game_is_low_open(i + 1), -1);
            game_approach(player, i, game_highs(i + 1), game_is_high_open(i + 1), 1);
            game_refine(player, i);
        end

%@ if WholeNumbers
        if MODEL_WHOLE(i + 1)
            % Whole numbers on both sides make teeth that no slope foretells.
            if game_depth > 1
                reach = floor(GAME_NESTED_SAMPLES / 4);
            else
                reach = floor(GAME_LONE_SAMPLES / 2);
            end
            centre = line_place(i, line_best(i));
            for step = -reach:reach
                game_sample(player, i, centre + step);
            end
        end
%@ end

        game_settle(player, i);
    end
%@ function game_survey
    function game_survey(player, i, count)
        places = zeros(1, GAME_LONE_SAMPLES);
        span = game_highs(i + 1) - game_lows(i + 1);
        if isfinite(span)
            % In a wide range the action may lie near an end.
            for k = 0:count - 1
                places(k + 1) = game_lows(i + 1) + span * (k - 2) / (count - 4);
            end

            places(1) = game_lows(i + 1) + span / (count * count);
            places(2) = game_lows(i + 1) + span / (count * count * GAME_END_RATIO);
            places(count - 2 + 1) = game_highs(i + 1);
            places(count) = game_highs(i + 1) - span / (count * count);
        else
            game_ratios = scanner_make_ratios(count, game_ratios);
            game_spread = scanner_spread(game_lows(i + 1), game_highs(i + 1), game_last_best(i + 1), game_ratios, ...
                    count, game_spread);
            for k = 0:count - 1
                places(k + 1) = game_spread(k + 1);
            end
        end

        for k = 0:count - 1
            game_sample(player, i, places(k + 1));
        end

        % The ends of cases and tiers are tried as they are.
        for k = 0:MODEL_BOUND_START(MODEL_PIECES + 1) - 1
            if MODEL_BOUND_DECISION(k + 1) == i && line_count(i + 1) < floor(GAME_MOST_NESTED_SAMPLES / 2)
                game_sample(player, i, domain_constants(MODEL_BOUND_SLOT(k + 1) + 1));
            end
        end
    end
%@ function game_refine
    function game_refine(player, i)
        next = line_next(i);
        if game_depth > 1
            most_ = GAME_MOST_NESTED_SAMPLES;
        else
            most_ = LINE_MOST_SAMPLES;
        end
        while ~isnan(next) && line_count(i + 1) < most_ && game_sample(player, i, next)
            next = line_next(i);
        end

        game_is_cut_short = game_is_cut_short || line_count(i + 1) == LINE_MOST_SAMPLES;
    end
%@ function game_approach
    % Strides toward an open end for as long as the last sample is as good as any.
    function game_approach(player, i, end_, is_open, side)
        gain = NaN;
        for stride = 0:GAME_END_STRIDES - 1
            last = game_outermost(i, side);
            if is_open && game_is_among_best(i, last)
                x = line_place(i, last);
                height = line_height(i, last);
                if isfinite(end_)
                    next = end_ + (x - end_) / GAME_END_RATIO;
                else
                    next = side * GAME_END_RATIO * most(1.0, abs(x));
                end
                if game_sample(player, i, next)
                    latest = line_height(i, game_outermost(i, side)) - height;
                    game_is_steady(i + 1) = latest > TOLERANCE_NEGLIGIBLE * abs(height) ...
                            && latest >= GAME_STEADY_SHARE * gain;
                    gain = latest;
                end
            end
        end
    end
%@ function game_outermost
    function out = game_outermost(i, side)
        if side < 0
            out = 0;
        else
            out = line_count(i + 1) - 1;
        end
    end
%@ function game_is_among_best
    function out = game_is_among_best(i, k)
        top = line_height(i, line_best(i));
        out = isfinite(top) && line_height(i, k) >= top - TOLERANCE_NOISE * abs(top);
    end
%@ function game_sample
    % False if the place is not allowed or was tried, or the work is used up.
    function out = game_sample(player, i, place)
        if MODEL_WHOLE(i + 1)
            x = floor(place + 0.5);
        else
            x = place;
        end
        is_above = x > game_lows(i + 1) || (x == game_lows(i + 1) && ~game_is_low_open(i + 1));
        is_below = x < game_highs(i + 1) || (x == game_highs(i + 1) && ~game_is_high_open(i + 1));
        if ~is_above || ~is_below || line_count(i + 1) == LINE_MOST_SAMPLES || line_has(i, x) || game_is_spent()
            out = false;
            return;
        end

        outcome_point(i + 1) = x;
        game_lead(player, i + 1);
        if outcome_status <= SOLVE_STATUS_SUPREMUM
            height = outcome_values(player + 1);
        else
            height = -Inf;
        end
        if outcome_status == SOLVE_STATUS_UNBOUNDED
            height = Inf;
        end
        has_slope = outcome_status <= SOLVE_STATUS_SUPREMUM && ~MODEL_WHOLE(i + 1);
        if has_slope
            slope = tangents_slope(i);
        else
            slope = NaN;
        end
        outcome_save(game_slot_of(i, line_count(i + 1)));
        line_add(i, x, height, slope);
        out = true;
    end
%@ function game_slot_of
    function out = game_slot_of(i, number)
        out = GAME_FIRST_SAMPLE_SLOT + number * N + i;
    end
%@ function game_settle
    % Takes up the best sample, and says whether its value is reached.
    function game_settle(player, i)
        last = line_count(i + 1) - 1;
        best = game_obliging(player, i);
        runs_down = game_is_low_open(i + 1) && last > 1 && game_runs_off(i, 0, last, best);
        runs_up = game_is_high_open(i + 1) && last > 1 && game_runs_off(i, last, 0, best);
        if runs_down
            best = 0;
        end
        if runs_up
            best = last;
        end
        outcome_load(game_slot_of(i, line_number(i, best)));
        x = outcome_point(i + 1);
        is_still = MODEL_WHOLE(i + 1) || x == game_lows(i + 1) || x == game_highs(i + 1) || runs_down || runs_up;
        if line_is_peak(i, best)
            outcome_footings(i + 1) = FOOTING_LEVEL;
        else
            outcome_footings(i + 1) = FOOTING_EDGE;
        end
        if is_still
            outcome_footings(i + 1) = FOOTING_STILL;
        end
        outcome_limit(i + 1) = NaN;
        if outcome_status > SOLVE_STATUS_SUPREMUM
            return;
        end

        if runs_down || runs_up
            if game_is_steady(i + 1)
                outcome_status = SOLVE_STATUS_UNBOUNDED;
            else
                outcome_status = SOLVE_STATUS_SUPREMUM;
            end
            if runs_up
                outcome_limit(i + 1) = game_highs(i + 1);
            else
                outcome_limit(i + 1) = game_lows(i + 1);
            end
            return;
        end

        game_last_best(i + 1) = x;
        game_note_open_border(i, best, best - 1);
        game_note_open_border(i, best, best + 1);
        if line_is_pole(i, best)
            outcome_status = SOLVE_STATUS_UNBOUNDED;
        end
    end
%@ function game_runs_off
    % Whether the samples are best at one end, which a flat stretch does not count as.
    function out = game_runs_off(i, end_, other_end, best)
        is_flat = end_ ~= best && line_is_peak(i, best);
        out = game_is_among_best(i, end_) && game_is_among_best(i, floor((end_ + best) / 2)) && ~is_flat ...
                && ~game_is_among_best(i, other_end);
    end
%@ function game_obliging
    % Of equally good choices that lie apart, the one that suits the stage before.
    function out = game_obliging(player, i)
        first = line_best(i);
        if MODEL_PLAYER_STAGE(player + 1) == 0
            out = first;
            return;
        end

        leader = outcome_first_of(MODEL_PLAYER_STAGE(player + 1) - 1);
        best = first;
        most_ = -Inf;
        for k = 0:line_count(i + 1) - 1
            is_apart = abs(line_place(i, k) - line_place(i, first)) > GAME_DISTINCT * search_scale_of(line_place(i, k));
            if k == first || (is_apart && game_is_among_best(i, k))
                outcome_load(game_slot_of(i, line_number(i, k)));
                if outcome_status == SOLVE_STATUS_OPTIMAL && responder_score(leader) && outcome_values(leader + 1) ...
                        > most_
                    best = k;
                    most_ = outcome_values(leader + 1);
                end
            end
        end

        out = best;
    end
%@ function game_note_open_border
    % The best value may lie just short of the end of a tier or a case, at which it drops.
    function game_note_open_border(i, best, beside)
        if beside < 0 || beside >= line_count(i + 1) || MODEL_WHOLE(i + 1)
            return;
        end

        border = line_place(i, beside);
        is_above = beside > best;
        top = line_height(i, best);
        is_next = abs(border - line_place(i, best)) <= TOLERANCE_NEGLIGIBLE * search_scale_of(border);
        drops = is_next && line_height(i, beside) < top - TOLERANCE_GAP * abs(top);
        for k = 0:MODEL_BOUND_START(MODEL_PIECES + 1) - 1
            is_border = MODEL_BOUND_DECISION(k + 1) == i && domain_constants(MODEL_BOUND_SLOT(k + 1) + 1) == border;
            if drops && is_border && MODEL_BOUND_IS_OPEN(k + 1) && MODEL_BOUND_IS_UPPER(k + 1) == is_above
                outcome_status = SOLVE_STATUS_SUPREMUM;
                outcome_limit(i + 1) = border;
            end
        end
    end
%@ overview Game
    % ---- Game ----
    % The pure Nash equilibria of players who move at once. From each of several starts they answer one another in
    % rounds. Broyden's method steers the first rounds, which is quicker and also reaches equilibria that repel.
%@ whole GAME_MOST_STARTS
    % The starts of a whole search, and so the most equilibria that it finds.
    GAME_MOST_STARTS = 16;
%@ whole GAME_MOST_ROUNDS
    GAME_MOST_ROUNDS = 60;
%@ whole GAME_FEW_STARTS
    % The starts in a stage that is played many times, and in one whose every answer plays later stages.
    GAME_FEW_STARTS = 3;
%@ whole GAME_COSTLY_STARTS
    GAME_COSTLY_STARTS = 6;
%@ whole GAME_STEERED_ROUNDS
    GAME_STEERED_ROUNDS = 16;
%@ whole GAME_MOST_NEIGHBOURS
    GAME_MOST_NEIGHBOURS = 81;
%@ constant GAME_LONGEST_STEER
    % A steered step is at most this many times the change that the answers made. Answers that drift apart for ever
    % would else be sent to where the drift is lost in rounding.
    GAME_LONGEST_STEER = 100.0;
%@ constant GAME_SETTLED
    % Answers have settled when they change by the first share, or by the second and no longer come closer.
    GAME_SETTLED = 1e-11;
%@ constant GAME_STALLED
    GAME_STALLED = 1e-07;
%@ field game_before
    % For each stage: the decisions at the start of this round and the last, what the last changed, those of a round
    % that a cycle would repeat, the last equilibrium, and the inverse of Broyden's matrix.
    game_before = zeros(1, MODEL_STAGES * MODEL_DECISIONS);
%@ field game_earlier
    game_earlier = zeros(1, MODEL_STAGES * MODEL_DECISIONS);
%@ field game_last_change
    game_last_change = zeros(1, MODEL_STAGES * MODEL_DECISIONS);
%@ field game_landmark
    game_landmark = zeros(1, MODEL_STAGES * MODEL_DECISIONS);
%@ field game_last_equilibrium
    game_last_equilibrium = zeros(1, MODEL_DECISIONS);
%@ field game_inverse
    game_inverse = zeros(1, MODEL_STAGES * MODEL_DECISIONS * MODEL_DECISIONS);
%@ field game_found
    game_found = zeros(1, MODEL_STAGES);
%@ field game_has_cycled
    % Whether best answers came back to an earlier round without settling.
    game_has_cycled = false;
%@ field game_starts
    % How many starts the last search for equilibria had.
    game_starts = 0;
%@ function game_equilibrium_slot
    function out = game_equilibrium_slot(stage, index)
        out = GAME_FIRST_EQUILIBRIUM_SLOT + stage * GAME_MOST_STARTS + index;
    end
%@ function game_equilibrate
    % Leaves the equilibrium that suits the stage before, or in the first stage the first player.
    function game_equilibrate(stage, is_thorough)
        if stage == MODEL_STAGES - 1
            starts = GAME_MOST_STARTS;
        else
            starts = GAME_COSTLY_STARTS;
        end
        if is_thorough
            starts = starts;
        else
            starts = GAME_FEW_STARTS;
        end
        game_starts = starts;
        game_found(stage + 1) = 0;
        for start = 0:starts - 1
            if game_place_start(stage, start)
                game_seek_from_here(stage);
            end
        end

%@ if WholeNumbers
        if is_thorough && stage == MODEL_STAGES - 1
            game_seek_among_neighbours(stage);
        end
%@ end

        judge = outcome_first_of(max(0, stage - 1));
        best = -1;
        most_ = -Inf;
        for k = 0:game_found(stage + 1) - 1
            outcome_load(game_equilibrium_slot(stage, k));
            if stage == 0 || responder_score(judge)
                worth = outcome_values(judge + 1);
            else
                worth = -Inf;
            end
            if best < 0 || worth > most_
                best = k;
            end
            most_ = most(most_, worth);
        end

        outcome_status = SOLVE_STATUS_UNKNOWN;
        if best >= 0
            outcome_load(game_equilibrium_slot(stage, best));
            for i = 0:N - 1
                if outcome_stage_of(i) == stage
                    game_last_equilibrium(i + 1) = outcome_point(i + 1);
                end
            end
        end
    end
%@ function game_seek_from_here
    function game_seek_from_here(stage)
        if game_found(stage + 1) < GAME_MOST_STARTS && game_answer_in_rounds(stage) && game_is_new(stage)
            outcome_save(game_equilibrium_slot(stage, game_found(stage + 1)));
            game_found(stage + 1) = game_found(stage + 1) + 1;
        end
    end
%@ function game_seek_among_neighbours
    % Ties between whole numbers make equilibria side by side. The digits of a count in base 3 pick the neighbours.
    function game_seek_among_neighbours(stage)
        k = 0;
        while k < game_found(stage + 1)
            for count = 1:GAME_MOST_NEIGHBOURS - 1
                outcome_load(game_equilibrium_slot(stage, k));
                rest = count;
                for i = 0:N - 1
                    if MODEL_WHOLE(i + 1) && outcome_stage_of(i) == stage && game_find_range(i, false)
                        outcome_point(i + 1) = game_inside(i, outcome_point(i + 1) + mod((rest + 1), 3) - 1);
                        rest = floor(rest / 3);
                    end
                end

                if rest == 0
                    game_seek_from_here(stage);
                end
            end

            k = k + 1;
        end
    end
%@ function game_place_start
    % The last equilibrium or the middle, then the low ends, the high ends, and points scattered by irrational steps.
    function out = game_place_start(stage, start)
        exists = true;
        for i = 0:N - 1
            if exists && outcome_stage_of(i) == stage
                exists = game_find_range(i, false);
                share = start * real_sqrt(2 + 3.1 * i);
                if start == 0
                    share = 0.5;
                else
                    share = share - floor(share);
                end
                if start == 1 || start == 2
                    share = start - 1;
                end
                if start == 0 && ~isnan(game_last_equilibrium(i + 1))
                    x = game_last_equilibrium(i + 1);
                else
                    x = game_place_at(i, share);
                end
                outcome_point(i + 1) = game_inside(i, x);
            end
        end

        out = exists;
    end
%@ function game_place_at
    function out = game_place_at(i, share)
        if isfinite(game_highs(i + 1) - game_lows(i + 1))
            out = game_lows(i + 1) + share * (game_highs(i + 1) - game_lows(i + 1));
            return;
        end

        reach = real_pow(GAME_END_RATIO, 2 * share - 1);
        if isfinite(game_lows(i + 1))
            out = game_lows(i + 1) + reach * most(1.0, abs(game_lows(i + 1)));
            return;
        end

        if isfinite(game_highs(i + 1))
            out = game_highs(i + 1) - most(1.0, abs(game_highs(i + 1))) / reach;
        else
            out = reach - 1 / reach;
        end
    end
%@ function game_inside
    function out = game_inside(i, place)
        margin = least(game_highs(i + 1) - game_lows(i + 1), 1.0) / GAME_END_RATIO;
        if MODEL_WHOLE(i + 1)
            x = floor(place + 0.5);
        else
            x = place;
        end
        if x <= game_lows(i + 1) && game_is_low_open(i + 1)
            x = game_lows(i + 1) + margin;
        else
            x = most(x, game_lows(i + 1));
        end
        if x >= game_highs(i + 1) && game_is_high_open(i + 1)
            out = game_highs(i + 1) - margin;
        else
            out = least(x, game_highs(i + 1));
        end
    end
%@ function game_answer_in_rounds
    % True if the answers settle.
    function out = game_answer_in_rounds(stage)
        last_move = Inf;
        steered = 0;
        failures = 0;
        for round = 0:GAME_MOST_ROUNDS - 1
            for i = 0:N - 1
                game_before(stage * N + i + 1) = outcome_point(i + 1);
            end

            is_answered = game_answer_in_turn(stage);
            move = game_moved(stage, game_before);
            if stage == MODEL_STAGES - 1
                stalled = TOLERANCE_NEGLIGIBLE;
            else
                stalled = GAME_STALLED;
            end
            if is_answered && (move <= GAME_SETTLED || (move <= stalled && move >= last_move))
                out = ~game_has_run_off(stage);
                return;
            end

            if is_answered
                failures = failures;
            else
                failures = failures + 1;
            end
            is_cycle = round > GAME_STEERED_ROUNDS && game_moved(stage, game_landmark) == 0;
            game_has_cycled = game_has_cycled || (is_cycle && is_answered);
            if is_cycle || failures == GAME_FEW_STARTS || game_is_spent()
                out = false;
                return;
            end

            if mod(round, GAME_STEERED_ROUNDS) == 0
                for i = 0:N - 1
                    game_landmark(stage * N + i + 1) = outcome_point(i + 1);
                end
            end

            last_move = move;
            if round < GAME_STEERED_ROUNDS && failures == 0
                game_steer(stage, steered);
                steered = steered + 1;
            end
        end

        out = false;
    end
%@ function game_has_run_off
    function out = game_has_run_off(stage)
        has_run_off = false;
        for i = 0:N - 1
            is_far_out = outcome_stage_of(i) == stage && abs(outcome_point(i + 1)) > TOLERANCE_SUSPECT_SIZE;
            has_run_off = has_run_off || (is_far_out && ~isfinite(game_highs(i + 1) - game_lows(i + 1)));
        end

        out = has_run_off;
    end
%@ function game_keep_if_tied
    % A player who gains nothing by changing its whole numbers keeps them.
    function game_keep_if_tied(stage, player)
        outcome_save(GAME_SPARE_SLOT);
        top = outcome_values(player + 1);
        differs = false;
        for i = 0:N - 1
            if MODEL_DECISION_PLAYER(i + 1) == player
                differs = differs || (MODEL_WHOLE(i + 1) && outcome_point(i + 1) ~= game_before(stage * N + i + 1));
                outcome_point(i + 1) = game_before(stage * N + i + 1);
            end
        end

        if ~(differs && responder_score(player) && outcome_values(player + 1) >= top - TOLERANCE_NOISE * abs(top))
            outcome_load(GAME_SPARE_SLOT);
        end
    end
%@ function game_answer_in_turn
    % One who has no answer stays where it is, since the next round may give it one.
    function out = game_answer_in_turn(stage)
        is_answered = true;
        for player = outcome_first_of(stage):outcome_first_of(stage + 1) - 1
            game_answer(player);
%@ if WholeNumbers
            if stage == MODEL_STAGES - 1 && outcome_status == SOLVE_STATUS_OPTIMAL
                game_keep_if_tied(stage, player);
            end
%@ end

            if outcome_status ~= SOLVE_STATUS_OPTIMAL
                is_answered = false;
                for i = 0:N - 1
                    if MODEL_DECISION_PLAYER(i + 1) == player
                        outcome_point(i + 1) = game_before(stage * N + i + 1);
                    end
                end
            end
        end

        out = is_answered;
    end
%@ function game_is_unknown
    % The first to answer takes no notice of its own last choice, so only the others' are unknowns.
    function out = game_is_unknown(stage, i)
        out = outcome_stage_of(i) == stage && MODEL_DECISION_PLAYER(i + 1) ~= outcome_first_of(stage);
    end
%@ function game_size_of
    function out = game_size_of(i, other)
        out = most(most(abs(outcome_point(i + 1)), abs(other)), TOLERANCE_GAP * GAME_END_RATIO);
    end
%@ function game_moved
    function out = game_moved(stage, since)
        most_ = 0.0;
        for i = 0:N - 1
            then = since(stage * N + i + 1);
            if game_is_unknown(stage, i)
                most_ = most(most_, abs(outcome_point(i + 1) - then) / game_size_of(i, then));
            end
        end

        out = most_;
    end
%@ function game_steer
    % Moves the start of the next round to where the changes seen so far would vanish.
    function game_steer(stage, round)
        change = zeros(1, N);
        weighted = zeros(1, N);
        own = stage * N;
        square = 0.0;
        longest = game_moved(stage, game_before);
        for i = 0:N - 1
            if game_is_unknown(stage, i) && ~MODEL_WHOLE(i + 1)
                change(i + 1) = outcome_point(i + 1) - game_before(own + i + 1);
            else
                change(i + 1) = 0.0;
            end
            size = game_size_of(i, game_before(own + i + 1));
            weighted(i + 1) = (change(i + 1) - game_last_change(own + i + 1)) / (size * size);
            square = square + (weighted(i + 1) * (change(i + 1) - game_last_change(own + i + 1)));
        end

        for i = 0:N - 1
            row = (own + i) * N;
            miss = game_before(own + i + 1) - game_earlier(own + i + 1);
            for j = 0:N - 1
                miss = miss - (game_inverse(row + j + 1) * (change(j + 1) - game_last_change(own + j + 1)));
            end

            step = 0.0;
            for j = 0:N - 1
                if i == j
                    plain = -1.0;
                else
                    plain = 0.0;
                end
                if round > 0 && square > 0
                    game_inverse(row + j + 1) = game_inverse(row + j + 1) + miss * weighted(j + 1) / square;
                else
                    game_inverse(row + j + 1) = plain;
                end
                step = step - (game_inverse(row + j + 1) * change(j + 1));
            end

            is_modest = abs(step) <= GAME_LONGEST_STEER * longest * game_size_of(i, game_before(own + i + 1));
            if game_is_unknown(stage, i) && ~MODEL_WHOLE(i + 1) && is_modest && game_find_range(i, false)
                outcome_point(i + 1) = game_inside(i, game_before(own + i + 1) + step);
            end
        end

        for i = 0:N - 1
            game_earlier(own + i + 1) = game_before(own + i + 1);
            game_last_change(own + i + 1) = change(i + 1);
        end
    end
%@ function game_is_new
    function out = game_is_new(stage)
        is_new = true;
        for k = 0:game_found(stage + 1) - 1
            is_new = is_new && game_is_apart_from(game_equilibrium_slot(stage, k));
        end

        out = is_new;
    end
%@ function game_is_apart_from
    function out = game_is_apart_from(slot)
        is_apart = false;
        for i = 0:N - 1
            other = outcome_decision_in(slot, i);
            if MODEL_WHOLE(i + 1)
                least_ = 0.0;
            else
                least_ = GAME_DISTINCT * game_size_of(i, other);
            end
            is_apart = is_apart || abs(outcome_point(i + 1) - other) > least_;
        end

        out = is_apart;
    end
%@ overview Game
    % ---- Game ----
    % Plays a game, stage by stage from the last. Each player has pieces of its own, in all the decisions.
    % Responder: the best answer of a player in the last stage.
    % Line: the search of an earlier player along one decision, with slopes from the Tangents.
    % Outcome: what has been chosen so far. The one that is picked ends up in the Optima, like any other answer.
%@ whole GAME_FIRST_LISTED_SLOT
    % The slots of the outcomes that are listed start here, with the one that is picked.
    GAME_FIRST_LISTED_SLOT = 0;
%@ whole GAME_SPARE_SLOT
    GAME_SPARE_SLOT = 17;
%@ whole GAME_FIRST_EQUILIBRIUM_SLOT
    GAME_FIRST_EQUILIBRIUM_SLOT = 18;
%@ whole GAME_FIRST_SAMPLE_SLOT
    GAME_FIRST_SAMPLE_SLOT = 66;
%@ whole GAME_MOST_ANSWERS
    % The last stage answers at most so often, and less where an answer is proved or takes quadrature.
    GAME_MOST_ANSWERS = 1000000;
%@ whole GAME_COSTLY_FACTOR
    GAME_COSTLY_FACTOR = 20;
%@ constant GAME_DISTINCT
    % Decisions that differ by less than this share are the same.
    GAME_DISTINCT = 0.0001;
%@ field game_spread
    game_spread = zeros(1, GAME_LONE_SAMPLES);
%@ field game_depth
    game_depth = 0;
%@ field game_first_samples
    game_first_samples = 0;
%@ field game_allowed_answers
    game_allowed_answers = 0;
%@ field game_tries_all_starts
    game_tries_all_starts = false;
%@ field game_stranded_size
    game_stranded_size = 0;
%@ field game_listed
    % How many equilibria are listed.
    game_listed = 0;
%@ field game_is_proved
    % For each of those and each player, whether its choice is proved best given the others'.
    game_is_proved = false(1, (GAME_MOST_STARTS + 1) * MODEL_PLAYERS);
%@ field game_is_proved_everywhere
    % The same, over all its feasible choices.
    game_is_proved_everywhere = false(1, (GAME_MOST_STARTS + 1) * MODEL_PLAYERS);
%@ field game_is_cut_short
    % Whether the search stopped at its limit of work.
    game_is_cut_short = false;
%@ field game_strandings
    % How often a player could improve without end, or only toward an open end.
    game_strandings = 0;
%@ field game_stranded
    % Of those times, the one whose decisions are most modest: who it was, its status, and where.
    game_stranded = 0;
%@ field game_stranded_status
    game_stranded_status = 0;
%@ field game_stranded_point
    game_stranded_point = zeros(1, MODEL_DECISIONS);
%@ function game_play
    % Plays with the decisions fixed that the search holds.
    function game_play()
        outcome_fixed(1:N) = search_held(1:N);
        game_play_out(0);
        game_publish();
    end
%@ function game_conclude
    % Follows a play with the full search of each last answer and, given a budget, its proof. If an answer is beaten,
    % the game is played again with a proof at every step.
    function game_conclude(budget)
        if ~game_keep_confirmed(budget)
            game_play_out(max(floor(budget / GAME_COSTLY_FACTOR), GAME_LONE_SAMPLES));
            game_keep_confirmed(budget);
        end

        game_publish();
        is_whole = game_listed > 0 && MODEL_STAGES == 1;
        is_everywhere = true;
        for player = 0:MODEL_PLAYERS - 1
            is_whole = is_whole && game_is_proved(player + 1);
            is_everywhere = is_everywhere && game_is_proved_everywhere(player + 1);
        end

        certifier_narrow(is_whole, is_everywhere);
    end
%@ function game_holds
    % Whether a region holds a point for every player. The search's evaluation is then the first player's.
    function out = game_holds(region, point)
        outcome_point(1:N) = point(1:N);
        outcome_region = region;
        holds = true;
        for done = 0:MODEL_PLAYERS - 1
            holds = holds && responder_score(MODEL_PLAYERS - 1 - done);
        end

        out = holds;
    end
%@ function game_region_at
    % Of the regions that hold a point, the one that the last to move prefers; -1 if none does.
    function out = game_region_at(point)
        best = -1;
        most_ = -Inf;
        for region = 0:MODEL_PIECE_REGION(MODEL_PIECES)
            if game_holds(region, point) && outcome_values(MODEL_PLAYERS) > most_
                best = region;
                most_ = outcome_values(MODEL_PLAYERS);
            end
        end

        if best >= 0 && game_holds(best, point)
            out = best;
        else
            out = -1;
        end
    end
%@ function game_play_out
    function game_play_out(budget)
        responder_start(budget);
        game_depth = 0;
        for i = 0:N - 1
            outcome_point(i + 1) = 1.0;
            outcome_limit(i + 1) = NaN;
            outcome_footings(i + 1) = FOOTING_STILL;
            game_last_best(i + 1) = NaN;
            game_last_equilibrium(i + 1) = NaN;
            if outcome_stage_of(i) < MODEL_STAGES - 1 && isnan(outcome_fixed(i + 1))
                game_depth = game_depth + 1;
            end
        end

        if game_depth > 2
            game_first_samples = GAME_NESTED_SAMPLES;
        else
            game_first_samples = GAME_PAIRED_SAMPLES;
        end
        if game_depth > 1
            game_first_samples = game_first_samples;
        else
            game_first_samples = GAME_LONE_SAMPLES;
        end
        if budget > 0 || MODEL_HAS_COSTLY_CELLS
            game_allowed_answers = floor(GAME_MOST_ANSWERS / GAME_COSTLY_FACTOR);
        else
            game_allowed_answers = GAME_MOST_ANSWERS;
        end
        game_tries_all_starts = budget > 0;
        game_is_cut_short = false;
        game_has_cycled = false;
        game_strandings = 0;
        game_stranded_size = Inf;
        game_play_stage(0);
        outcome_save(GAME_FIRST_LISTED_SLOT);
        if outcome_status <= SOLVE_STATUS_SUPREMUM
            game_listed = 1;
        else
            game_listed = 0;
        end
        if game_listed > 0 && ~game_list_others() && ~game_tries_all_starts
            game_play_out(GAME_LONE_SAMPLES);
        end
    end
%@ function game_is_spent
    function out = game_is_spent()
        is_spent = responder_count >= game_allowed_answers;
        game_is_cut_short = game_is_cut_short || is_spent;
        out = is_spent;
    end
%@ function game_play_stage
    function game_play_stage(stage)
        first = outcome_first_of(stage);
        if outcome_first_of(stage + 1) == first + 1
            game_answer(first);
        else
            game_equilibrate(stage, stage == 0 || game_tries_all_starts);
        end
    end
%@ function game_answer
    function game_answer(player)
        if MODEL_PLAYER_STAGE(player + 1) == MODEL_STAGES - 1
            responder_answer(player);
        else
            game_lead(player, 0);
        end

        is_alone = player == 0 && outcome_first_of(1) == 1;
        runs_off = outcome_status == SOLVE_STATUS_SUPREMUM || outcome_status == SOLVE_STATUS_UNBOUNDED;
        if runs_off && ~is_alone
            game_note_stranding(player);
        end
    end
%@ function game_note_stranding
    function game_note_stranding(player)
        size = 0.0;
        for i = 0:N - 1
            is_given = outcome_stage_of(i) <= MODEL_PLAYER_STAGE(player + 1) && MODEL_DECISION_PLAYER(i + 1) ~= player;
            if is_given
                size = size + abs(real_log(search_scale_of(outcome_point(i + 1))));
            end
        end

        game_strandings = game_strandings + 1;
        if size < game_stranded_size
            game_stranded_size = size;
            game_stranded = player;
            game_stranded_status = outcome_status;
            game_stranded_point(1:N) = outcome_point(1:N);
        end
    end
%@ function game_list_others
    % Lists the other equilibria of the first stage that has rivals. False if one would suit the leader better.
    function out = game_list_others()
        stage = 0;
        while stage < MODEL_STAGES && outcome_first_of(stage + 1) == outcome_first_of(stage) + 1
            stage = stage + 1;
        end

        if stage == MODEL_STAGES || outcome_status ~= SOLVE_STATUS_OPTIMAL
            out = true;
            return;
        end

        judge = outcome_first_of(max(0, stage - 1));
        picked = outcome_values(judge + 1);
        if stage > 0
            game_equilibrate(stage, true);
        end

        is_best = true;
        for k = 0:game_found(stage + 1) - 1
            outcome_load(game_equilibrium_slot(stage, k));
            is_other = game_is_apart_from(GAME_FIRST_LISTED_SLOT);
            for player = 0:outcome_first_of(stage) - 1
                is_other = is_other && responder_score(player);
            end

            if is_other
                is_best = is_best && outcome_values(judge + 1) <= picked + TOLERANCE_GAP * abs(picked);
                outcome_save(GAME_FIRST_LISTED_SLOT + game_listed);
                game_listed = game_listed + 1;
            end
        end

        out = is_best;
    end
%@ function game_keep_confirmed
    % Drops the listed outcomes in which a last answer can be beaten. False if there was one.
    function out = game_keep_confirmed(budget)
        count = game_listed;
        game_listed = 0;
        for k = 0:count - 1
            outcome_load(GAME_FIRST_LISTED_SLOT + k);
            if game_confirm(budget)
                outcome_save(GAME_FIRST_LISTED_SLOT + game_listed);
                game_listed = game_listed + 1;
            end
        end

        if game_listed < count
            outcome_status = SOLVE_STATUS_UNKNOWN;
            outcome_save(GAME_FIRST_LISTED_SLOT + game_listed);
        end

        if game_listed > 0 && MODEL_STAGES == 1
            % The certificate is the first player's, in the outcome that is picked.
            outcome_load(GAME_FIRST_LISTED_SLOT);
            responder_search_fully(0, budget);
        end

        out = game_listed == count;
    end
%@ function game_confirm
    function out = game_confirm(budget)
        is_best = true;
        for player = 0:MODEL_PLAYERS - 1
            is_last = MODEL_PLAYER_STAGE(player + 1) == MODEL_STAGES - 1;
            if is_last
                responder_search_fully(player, budget);
                value = outcome_values(player + 1);
                size = most(abs(value), TOLERANCE_GAP);
                is_best = is_best && optima_value(optima_best + 1) <= value + TOLERANCE_NEGLIGIBLE * size;
            end

            game_is_proved(game_listed * MODEL_PLAYERS + player + 1) = is_last && certifier_is_proved;
            game_is_proved_everywhere(game_listed * MODEL_PLAYERS + player + 1) = is_last && certifier_is_everywhere;
        end

        out = is_best;
    end
%@ function game_publish
    function game_publish()
        outcome_load(GAME_FIRST_LISTED_SLOT);
        for piece = 0:MODEL_PIECES - 1
            optima_rule_out(piece);
        end

        if game_listed > 0
            best = outcome_pieces(1);
        else
            best = 0;
        end
        if game_listed > 0 || outcome_status == SOLVE_STATUS_UNBOUNDED
            optima_status(best + 1) = outcome_status;
        else
            optima_status(best + 1) = SOLVE_STATUS_UNKNOWN;
        end
        if game_listed > 0
            optima_value(best + 1) = outcome_values(1);
        else
            optima_value(best + 1) = -Inf;
        end
        if outcome_status == SOLVE_STATUS_UNBOUNDED
            optima_value(best + 1) = Inf;
        end
        optima_is_confirmed(best + 1) = game_listed > 0;
        for i = 0:N - 1
            optima_near(best * N + i + 1) = outcome_point(i + 1);
            if isnan(outcome_limit(i + 1))
                optima_point(best * N + i + 1) = outcome_point(i + 1);
            else
                optima_point(best * N + i + 1) = outcome_limit(i + 1);
            end
        end

        optima_pick_best();
        search_held(1:N) = outcome_fixed(1:N);
    end
%@ overview Line
    % ---- Line ----
    % Samples of a player's objective along one decision, and where to take the next. The objective may have kinks,
    % jumps and holes, since later players answer. The stretch between two samples that promises most is cut until none
    % can beat the best: at the secant of the slopes on a smooth peak, where the tangents meet on a kink, and else in
    % half.
    % Each decision has a line of its own, since the search of one runs inside that of another.
%@ whole LINE_MOST_SAMPLES
    LINE_MOST_SAMPLES = 1024;
%@ constant LINE_CAUTION
    % A stretch is taken to rise at most this many times as fast as its ends do.
    LINE_CAUTION = 2.0;
%@ constant LINE_CHASE
    % A hidden jump is chased until its stretch is this share of the decision.
    LINE_CHASE = 0.001;
%@ constant LINE_LEAST_SHARE
    % A cut keeps this share of its stretch on either side, and a secant step this short ends a climb.
    LINE_LEAST_SHARE = 0.0001;
%@ constant LINE_CONVERGED
    LINE_CONVERGED = 1e-11;
%@ constant LINE_WIDE_RATIO
    % Ends that differ by more than this ratio are cut at their geometric mean.
    LINE_WIDE_RATIO = 4.0;
%@ field line_places
    % In ascending order of place. A sample with no outcome has a height of negative infinity.
    line_places = zeros(1, MODEL_DECISIONS * LINE_MOST_SAMPLES);
%@ field line_heights
    line_heights = zeros(1, MODEL_DECISIONS * LINE_MOST_SAMPLES);
%@ field line_slopes
    line_slopes = zeros(1, MODEL_DECISIONS * LINE_MOST_SAMPLES);
%@ field line_peaks
    line_peaks = false(1, MODEL_DECISIONS * LINE_MOST_SAMPLES);
%@ field line_numbers
    line_numbers = zeros(1, MODEL_DECISIONS * LINE_MOST_SAMPLES);
%@ field line_count
    line_count = zeros(1, MODEL_DECISIONS);
%@ field line_grain
    % The size below which a decision's values count as about 0.
    line_grain = zeros(1, MODEL_DECISIONS);
%@ function line_place
    function out = line_place(i, k)
        out = line_places(i * LINE_MOST_SAMPLES + k + 1);
    end
%@ function line_height
    function out = line_height(i, k)
        out = line_heights(i * LINE_MOST_SAMPLES + k + 1);
    end
%@ function line_is_pole
    % Whether the objective soars at a sample, beside its size over the rest of the line.
    function out = line_is_pole(i, k)
        dwarfed = 0;
        finite = 0;
        for other = 0:line_count(i + 1) - 1
            if isfinite(line_height(i, other))
                finite = finite + 1;
            end
            if abs(line_height(i, other)) < TOLERANCE_NEGLIGIBLE * line_height(i, k)
                dwarfed = dwarfed + 1;
            end
        end

        rise = abs(line_slopes(i * LINE_MOST_SAMPLES + k + 1)) * most(abs(line_place(i, k)), line_grain(i + 1));
        out = 10 * dwarfed > finite && rise * TOLERANCE_NEGLIGIBLE > line_height(i, k);
    end
%@ function line_is_peak
    function out = line_is_peak(i, k)
        out = line_peaks(i * LINE_MOST_SAMPLES + k + 1);
    end
%@ function line_number
    % How many samples were taken before this one.
    function out = line_number(i, k)
        out = line_numbers(i * LINE_MOST_SAMPLES + k + 1);
    end
%@ function line_has
    function out = line_has(i, place)
        has = false;
        for k = 0:line_count(i + 1) - 1
            has = has || line_place(i, k) == place;
        end

        out = has;
    end
%@ function line_add
    function line_add(i, place, height, slope)
        at = i * LINE_MOST_SAMPLES + line_count(i + 1);
        while at > i * LINE_MOST_SAMPLES && line_places(at) > place
            line_places(at + 1) = line_places(at);
            line_heights(at + 1) = line_heights(at);
            line_slopes(at + 1) = line_slopes(at);
            line_peaks(at + 1) = line_peaks(at);
            line_numbers(at + 1) = line_numbers(at);
            at = at - 1;
        end

        line_places(at + 1) = place;
        line_heights(at + 1) = height;
        line_slopes(at + 1) = slope;
        line_peaks(at + 1) = slope == 0;
        line_numbers(at + 1) = line_count(i + 1);
        line_count(i + 1) = line_count(i + 1) + 1;
    end
%@ function line_best
    % The best sample. Round a smooth peak the heights differ only by rounding, so its slope decides.
    function out = line_best(i)
        best = 0;
        for k = 1:line_count(i + 1) - 1
            if line_merit(i * LINE_MOST_SAMPLES + k) > line_merit(i * LINE_MOST_SAMPLES + best)
                best = k;
            end
        end

        out = best;
    end
%@ function line_next
    % Where to take the next sample; NaN if nothing can beat the best.
    function out = line_next(i)
        top = line_merit(i * LINE_MOST_SAMPLES + line_best(i));
        next = NaN;
        at = line_most_promising(i, top);
        while at >= 0 && isnan(next)
            next = line_cut(i, at);
            if isnan(next)
                top = line_merit(i * LINE_MOST_SAMPLES + line_best(i));
                at = line_most_promising(i, top);
            end
        end

        out = next;
    end
%@ function line_merit
    function out = line_merit(at)
        if line_peaks(at + 1)
            out = line_heights(at + 1) + TOLERANCE_TIE * abs(line_heights(at + 1));
        else
            out = line_heights(at + 1);
        end
    end
%@ function line_most_promising
    % The stretch after a sample; -1 if none is worth cutting.
    function out = line_most_promising(i, top)
        chosen = -1;
        most_ = -Inf;
        for at = i * LINE_MOST_SAMPLES:i * LINE_MOST_SAMPLES + line_count(i + 1) - 1 - 1
            promise = line_promise(i, at);
            if line_holds_peak(at)
                margin = -TOLERANCE_TIE;
            else
                margin = TOLERANCE_NOISE;
            end
            if promise > most_ && promise > top + margin * abs(top)
                chosen = at;
                most_ = promise;
            end
        end

        out = chosen;
    end
%@ function line_holds_peak
    function out = line_holds_peak(at)
        out = line_slopes(at + 1) > 0 && line_slopes(at + 2) < 0;
    end
%@ function line_size
    function out = line_size(i, at)
        out = most(most(abs(line_places(at + 1)), abs(line_places(at + 2))), line_grain(i + 1));
    end
%@ function line_promise
    % The most that the objective may plausibly reach in a stretch.
    function out = line_promise(i, at)
        length = line_places(at + 2) - line_places(at + 1);
        if MODEL_WHOLE(i + 1)
            shortest = 1.0;
        else
            shortest = 2 * TOLERANCE_ROUNDING * line_size(i, at);
        end
        if length <= shortest
            out = -Inf;
            return;
        end

        from_left = line_heights(at + 1) + LINE_CAUTION * length * line_rise(i, at, 1);
        from_right = line_heights(at + 2) + LINE_CAUTION * length * line_rise(i, at + 1, -1);
        surprise = abs(line_heights(at + 2) - line_heights(at + 1) - length * (line_slopes(at + 1) ...
                + line_slopes(at + 2)) / 2);
        if line_slopes(at + 1) * line_slopes(at + 2) > 0
            % Where both ends slope the same way, only a jump or a bump could beat the higher.
            with_jump = most(line_heights(at + 1), line_heights(at + 2)) + LINE_CAUTION * surprise;
            if length > LINE_CHASE * line_size(i, at)
                out = with_jump;
                return;
            else
                out = least(with_jump, most(from_left, from_right));
                return;
            end
        end

        hides_jump = isfinite(surprise) && length > LINE_CHASE * line_size(i, at);
        if hides_jump
            out = most(from_left, from_right) + LINE_CAUTION * surprise;
        else
            out = most(from_left, from_right);
        end
    end
%@ function line_rise
    % How fast the objective rises from a sample toward one side. With no slope known, its neighbours tell.
    function out = line_rise(i, at, side)
        if ~isfinite(line_heights(at + 1))
            out = 0.0;
            return;
        end

        if ~isnan(line_slopes(at + 1))
            out = most(0.0, side * line_slopes(at + 1));
            return;
        end

        behind = at - side;
        if behind >= i * LINE_MOST_SAMPLES && behind < i * LINE_MOST_SAMPLES + line_count(i + 1) ...
                && isfinite(line_heights(behind + 1))
            out = most(0.0, (line_heights(at + 1) - line_heights(behind + 1)) / abs(line_places(at + 1) ...
                    - line_places(behind + 1)));
            return;
        end

        if isfinite(line_heights(at + side + 1))
            change = line_heights(at + side + 1) - line_heights(at + 1);
        else
            change = line_heights(at + 1);
        end
        out = abs(change / (line_places(at + side + 1) - line_places(at + 1)));
    end
%@ function line_cut
    % NaN if one end of the stretch is found to be its peak.
    function out = line_cut(i, at)
        low = line_places(at + 1);
        high = line_places(at + 2);
        length = high - low;
        is_wide = low * high > 0 && most(low / high, high / low) > LINE_WIDE_RATIO;
        if is_wide
            middle = low * real_sqrt(high / low);
        else
            middle = low + length / 2;
        end
        if MODEL_WHOLE(i + 1)
            out = most(low + 1, floor(middle));
            return;
        end

        if ~line_holds_peak(at) || is_wide
            out = middle;
            return;
        end

        fall = line_slopes(at + 1) - line_slopes(at + 2);
        secant = line_slopes(at + 1) / fall;
        if secant < 0.5
            nearer = at;
        else
            nearer = at + 1;
        end
        is_gentle = abs(line_slopes(nearer + 1)) * line_size(i, at) <= TOLERANCE_GAP * abs(line_heights(nearer + 1));
        if is_gentle && least(secant, 1 - secant) * length <= LINE_CONVERGED * line_size(i, at)
            line_slopes(nearer + 1) = 0.0;
            line_peaks(nearer + 1) = true;
            out = NaN;
            return;
        end

        meeting = ((line_heights(at + 2) - line_heights(at + 1)) / length - line_slopes(at + 2)) / fall;
        if meeting >= 0 && meeting <= 1
            share = least(most(meeting, LINE_LEAST_SHARE), 1 - LINE_LEAST_SHARE);
        else
            share = 0.5;
        end
        if mod(line_count(i + 1), 2) == 0
            share = secant;
        end
        cut = low + share * length;
        if cut > low && cut < high
            out = cut;
        else
            out = middle;
        end
    end
%@ whole FOOTING_STILL
    % It is fixed, whole, or at an end of its range, and so stays.
    FOOTING_STILL = 0;
%@ whole FOOTING_LEVEL
    % Its player's objective has no slope there.
    FOOTING_LEVEL = 1;
%@ whole FOOTING_EDGE
    % It sits on a kink, a jump or a constraint.
    FOOTING_EDGE = 2;
%@ overview Outcome
    % ---- Outcome ----
    % The outcome of a game that is being worked out, and others that are kept in numbered slots. Players are numbered
    % in the order of play, and values are in the sense of maximising.
%@ whole SLOT_LENGTH
    SLOT_LENGTH = 3 * MODEL_DECISIONS + 2 * MODEL_PLAYERS + 2;
%@ field outcome_kept
    outcome_kept = zeros(1, 0);
%@ field outcome_fixed
    % For each decision the value at which the user fixed it, or NaN.
    outcome_fixed = zeros(1, MODEL_DECISIONS);
%@ field outcome_point
    % The decisions, as a point at which formulas can be evaluated.
    outcome_point = zeros(1, MODEL_DECISIONS);
%@ field outcome_limit
    % For each decision the open end that it only approaches, or NaN.
    outcome_limit = zeros(1, MODEL_DECISIONS);
%@ field outcome_footings
    outcome_footings = zeros(1, MODEL_DECISIONS);
%@ field outcome_values
    outcome_values = zeros(1, MODEL_PLAYERS);
%@ field outcome_pieces
    % For each player the piece of its objective that holds the point.
    outcome_pieces = zeros(1, MODEL_PLAYERS);
%@ field outcome_status
    outcome_status = 0;
%@ field outcome_region
    % The region, which the last to move picks.
    outcome_region = 0;
%@ function outcome_first_of
    % The first to move in a stage.
    function out = outcome_first_of(stage)
        player = 0;
        while player < MODEL_PLAYERS && MODEL_PLAYER_STAGE(player + 1) < stage
            player = player + 1;
        end

        out = player;
    end
%@ function outcome_stage_of
    function out = outcome_stage_of(decision)
        out = MODEL_PLAYER_STAGE(MODEL_DECISION_PLAYER(decision + 1) + 1);
    end
%@ function outcome_hold_others
    % Holds every decision where it is, but for those that a player is free to choose.
    function held = outcome_hold_others(player, held)
        for i = 0:N - 1
            if MODEL_DECISION_PLAYER(i + 1) == player
                held(i + 1) = outcome_fixed(i + 1);
            else
                held(i + 1) = outcome_point(i + 1);
            end
        end
    end
%@ function outcome_save
    function outcome_save(slot)
        at = slot * SLOT_LENGTH;
        if numel(outcome_kept) < at + SLOT_LENGTH
            outcome_kept(2 * (at + SLOT_LENGTH)) = 0;
        end
        for i = 0:N - 1
            outcome_kept(at + i + 1) = outcome_point(i + 1);
            outcome_kept(at + N + i + 1) = outcome_limit(i + 1);
            outcome_kept(at + 2 * N + i + 1) = outcome_footings(i + 1);
        end

        for player = 0:MODEL_PLAYERS - 1
            outcome_kept(at + 3 * N + player + 1) = outcome_values(player + 1);
            outcome_kept(at + 3 * N + MODEL_PLAYERS + player + 1) = outcome_pieces(player + 1);
        end

        outcome_kept(at + SLOT_LENGTH - 2 + 1) = outcome_status;
        outcome_kept(at + SLOT_LENGTH) = outcome_region;
    end
%@ function outcome_load
    function outcome_load(slot)
        at = slot * SLOT_LENGTH;
        for i = 0:N - 1
            outcome_point(i + 1) = outcome_kept(at + i + 1);
            outcome_limit(i + 1) = outcome_kept(at + N + i + 1);
            outcome_footings(i + 1) = fix(outcome_kept(at + 2 * N + i + 1));
        end

        for player = 0:MODEL_PLAYERS - 1
            outcome_values(player + 1) = outcome_kept(at + 3 * N + player + 1);
            outcome_pieces(player + 1) = fix(outcome_kept(at + 3 * N + MODEL_PLAYERS + player + 1));
        end

        outcome_status = fix(outcome_kept(at + SLOT_LENGTH - 2 + 1));
        outcome_region = fix(outcome_kept(at + SLOT_LENGTH));
    end
%@ function outcome_decision_in
    % A decision of a kept outcome.
    function out = outcome_decision_in(slot, decision)
        out = outcome_kept(slot * SLOT_LENGTH + decision + 1);
    end
%@ overview Responder
    % ---- Responder ----
    % The best answer of a player in the last stage, by the ordinary search with the other decisions held. A tie goes
    % the way of the leader, who is the first player of the stage before.
%@ whole RESPONDER_QUICK_SIDE
    % The points on an axis of the short scan.
    RESPONDER_QUICK_SIDE = 48;
%@ constant RESPONDER_APART
    % Answers that are nearer than this share are one answer, found from both sides of a border.
    RESPONDER_APART = 0.0001;
%@ field responder_anchors
    responder_anchors = zeros(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field responder_is_tied
    responder_is_tied = false(1, MODEL_PIECES);
%@ field responder_tied_points
    responder_tied_points = zeros(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field responder_chosen
    % The best answer so far.
    responder_chosen = zeros(1, MODEL_DECISIONS);
%@ field responder_chosen_piece
    responder_chosen_piece = 0;
%@ field responder_chosen_restraints
    responder_chosen_restraints = 0;
%@ field responder_chosen_worth
    responder_chosen_worth = 0;
%@ field responder_budget
    % If positive, each answer is proved with a budget of so many boxes.
    responder_budget = 0;
%@ field responder_count
    % How many answers were asked for.
    responder_count = 0;
%@ function responder_start
    function responder_start(budget)
        responder_budget = budget;
        responder_count = 0;
        for k = 0:MODEL_PIECES * N - 1
            responder_anchors(k + 1) = NaN;
        end
    end
%@ function responder_score
    % Finds a player's value and piece at the outcome, in its region. False if it breaks a condition.
    function out = responder_score(player)
        domain_mover = player;
        holds = false;
        for piece = 0:MODEL_PIECES - 1
            is_own = MODEL_PIECE_PLAYER(piece + 1) == player && MODEL_PIECE_REGION(piece + 1) == outcome_region;
            if is_own && search_is_better_at(piece, outcome_point, ~holds)
                holds = true;
                outcome_pieces(player + 1) = piece;
                outcome_values(player + 1) = search_evaluation(1);
            end
        end

        out = holds;
    end
%@ function responder_search_fully
    % The full search of a player's choices, and with a budget its proof.
    function responder_search_fully(player, budget)
        domain_mover = player;
        search_held = outcome_hold_others(player, search_held);
        search_solve_fully();
        certifier_forget();
        if budget > 0
            certifier_conclude(budget, true);
        end
    end
%@ function responder_answer
    % Puts the player's best answer into the outcome.
    function responder_answer(player)
        responder_count = responder_count + 1;
        if responder_budget > 0
            responder_search_fully(player, responder_budget);
        else
            domain_mover = player;
            search_held = outcome_hold_others(player, search_held);
            search_solve_quickly(RESPONDER_QUICK_SIDE, responder_anchors);
        end

        outcome_status = optima_status(optima_best + 1);
        if outcome_status ~= SOLVE_STATUS_OPTIMAL
            return;
        end

        top = responder_note_ties();
        is_flat = responder_pick_among_ties(player, top);
        if is_flat && MODEL_PIECE_PLAYER(MODEL_PIECES) == MODEL_PLAYERS
            responder_oblige(player, top);
        end

        outcome_point(1:N) = responder_chosen(1:N);
        outcome_pieces(player + 1) = responder_chosen_piece;
        outcome_region = MODEL_PIECE_REGION(responder_chosen_piece + 1);
        outcome_values(player + 1) = top;
    end
%@ function responder_note_ties
    % Returns the best value that is reached.
    function out = responder_note_ties()
        top = -Inf;
        for piece = 0:MODEL_PIECES - 1
            if optima_status(piece + 1) == SOLVE_STATUS_OPTIMAL
                top = most(top, optima_value(piece + 1));
            end
        end

        for piece = 0:MODEL_PIECES - 1
            is_reached = optima_status(piece + 1) == SOLVE_STATUS_OPTIMAL;
            responder_is_tied(piece + 1) = is_reached && optima_value(piece + 1) >= top - TOLERANCE_NOISE * abs(top);
            for i = 0:N - 1
                x = optima_near(piece * N + i + 1);
                responder_tied_points(piece * N + i + 1) = x;
                if is_reached && search_scale_of(x) == abs(x)
                    responder_anchors(piece * N + i + 1) = x;
                end
            end
        end

        out = top;
    end
%@ function responder_pick_among_ties
    % True if the player may be indifferent within a piece.
    function out = responder_pick_among_ties(player, top)
        is_flat = false;
        responder_chosen_piece = -1;
        for piece = 0:MODEL_PIECES - 1
            if responder_is_tied(piece + 1)
                for i = 0:N - 1
                    outcome_point(i + 1) = responder_tied_points(piece * N + i + 1);
                end

                outcome_pieces(player + 1) = piece;
                outcome_values(player + 1) = top;
                outcome_region = MODEL_PIECE_REGION(piece + 1);
                restraints = tangents_restraints(player);
                is_flat = is_flat || tangents_is_flat || ~optima_is_confirmed(piece + 1);
                responder_offer(piece, restraints);
            end
        end

        out = is_flat;
    end
%@ function responder_offer
    % Beside a smooth border rounding hides which side is better, but the answer that is held back cannot be.
    function responder_offer(piece, restraints)
        worth = responder_worth_to_leader();
        wins = responder_chosen_piece < 0 || worth > responder_chosen_worth;
        if responder_chosen_piece >= 0 && restraints ~= responder_chosen_restraints && responder_distance() ...
                < RESPONDER_APART
            wins = restraints < responder_chosen_restraints;
        end

        if wins
            responder_chosen(1:N) = outcome_point(1:N);
            responder_chosen_piece = piece;
            responder_chosen_restraints = restraints;
            responder_chosen_worth = worth;
        end
    end
%@ function responder_worth_to_leader
    function out = responder_worth_to_leader()
        if MODEL_STAGES == 1
            out = 0.0;
            return;
        end

        leader = outcome_first_of(MODEL_STAGES - 2);
        if responder_score(leader)
            out = outcome_values(leader + 1);
        else
            out = -Inf;
        end
    end
%@ function responder_distance
    function out = responder_distance()
        most_ = 0.0;
        for i = 0:N - 1
            size = most(abs(responder_chosen(i + 1)), abs(outcome_point(i + 1)));
            if MODEL_WHOLE(i + 1)
                size = 1.0;
            end
            if size > 0
                most_ = most(most_, abs(responder_chosen(i + 1) - outcome_point(i + 1)) / size);
            end
        end

        out = most_;
    end
%@ function responder_oblige
    % The pieces after the players' own add a trace of the leader's objective to the follower's. Their best point is
    % taken if the follower loses nothing by it.
    function responder_oblige(player, top)
        domain_mover = MODEL_PLAYERS;
        search_held = outcome_hold_others(player, search_held);
        search_solve_fully();
        if optima_status(optima_best + 1) ~= SOLVE_STATUS_OPTIMAL
            return;
        end

        for i = 0:N - 1
            outcome_point(i + 1) = optima_near(optima_best * N + i + 1);
        end

        outcome_region = MODEL_PIECE_REGION(optima_best + 1);
        if responder_distance() >= RESPONDER_APART && responder_score(player) && outcome_values(player + 1) >= top ...
                - TOLERANCE_NOISE * abs(top)
            responder_offer(outcome_pieces(player + 1), responder_chosen_restraints);
        end
    end
%@ overview Tangents
    % ---- Tangents ----
    % The slope of an earlier player's objective as later players answer, by the implicit function theorem. The last
    % stage keeps its Karush-Kuhn-Tucker conditions. A middle stage keeps its own slopes at 0; their rates of change are
    % differences of those formulas along the tangent, so nothing is solved again.
%@ constant TANGENTS_STRIDE
    % A central difference over this share of a decision loses a third of the digits.
    TANGENTS_STRIDE = 1e-05;
%@ whole BLOCK
    BLOCK = 1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS;
%@ field tangents_local
    tangents_local = zeros(1, (1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) * (1 + MODEL_MOST_CONSTRAINTS));
%@ field tangents_held
    tangents_held = zeros(1, MODEL_DECISIONS);
%@ field tangents_direction
    tangents_direction = zeros(1, MODEL_DECISIONS);
%@ field tangents_tangent
    tangents_tangent = zeros(1, MODEL_DECISIONS);
%@ field tangents_shifted
    tangents_shifted = zeros(1, MODEL_DECISIONS);
%@ field tangents_bends
    tangents_bends = zeros(1, MODEL_DECISIONS * (MODEL_DECISIONS + 1));
%@ field tangents_levels
    tangents_levels = zeros(1, MODEL_DECISIONS + 1);
%@ field tangents_movers
    % The last stage's decisions that can move, and the constraints that bind it, each with its player.
    tangents_movers = zeros(1, MODEL_DECISIONS);
%@ field tangents_binders
    tangents_binders = zeros(1, MODEL_PLAYERS * MODEL_MOST_CONSTRAINTS + 1);
%@ field tangents_binder_players
    tangents_binder_players = zeros(1, MODEL_PLAYERS * MODEL_MOST_CONSTRAINTS + 1);
%@ field tangents_multipliers
    tangents_multipliers = zeros(1, MODEL_DECISIONS);
%@ field tangents_mover_count
    tangents_mover_count = 0;
%@ field tangents_binder_count
    tangents_binder_count = 0;
%@ field tangents_is_flat
    % Whether the last player that was examined might move a decision at no cost, as between whole numbers.
    tangents_is_flat = false;
%@ function tangents_restraints
    % How many bounds and constraints hold a player of the last stage at the outcome.
    function out = tangents_restraints(player)
        tangents_mover_count = 0;
        tangents_binder_count = 0;
        tangents_examine(player);
        out = tangents_binder_count - tangents_mover_count + N;
    end
%@ function tangents_slope
    % The slope of its player's objective by a decision; NaN where a later choice sits on an edge.
    function out = tangents_slope(decision)
        player = MODEL_DECISION_PLAYER(decision + 1);
        count = 0;
        for i = 0:N - 1
            is_middle = outcome_stage_of(i) > MODEL_PLAYER_STAGE(player + 1) && outcome_stage_of(i) < MODEL_STAGES - 1;
            is_inner = MODEL_DECISION_PLAYER(i + 1) == player && i > decision;
            follows = is_middle || is_inner;
            if follows && outcome_footings(i + 1) == FOOTING_EDGE
                out = NaN;
                return;
            end

            if is_middle && outcome_footings(i + 1) == FOOTING_LEVEL
                tangents_levels(count + 1) = i;
                count = count + 1;
            end
        end

        tangents_mover_count = 0;
        tangents_binder_count = 0;
        for last = outcome_first_of(MODEL_STAGES - 1):MODEL_PLAYERS - 1
            tangents_examine(last);
        end

        tangents_levels(count + 1) = decision;
        if tangents_binder_count > tangents_mover_count || ~tangents_follow_middle(count)
            out = NaN;
            return;
        end

        slope = tangents_rate(player, outcome_point);
        if isfinite(slope)
            out = slope;
        else
            out = NaN;
        end
    end
%@ function tangents_examine
    function tangents_examine(player)
        piece = outcome_pieces(player + 1);
        tangents_held = outcome_hold_others(player, tangents_held);
        domain_mover = player;
        domain_enter(piece, tangents_held);
        tangents_local = model_derivatives(piece, domain_constants, outcome_point, tangents_local);
        tangents_is_flat = false;
        first = tangents_mover_count;
        for i = 0:N - 1
            x = outcome_point(i + 1);
            if domain_low(i + 1) < domain_high(i + 1)
                scale = search_scale_of(x);
                effect = (abs(tangents_local(1 + i + 1)) + abs(tangents_local(1 + N + i * N + i + 1)) * scale) * scale;
                tangents_is_flat = tangents_is_flat || MODEL_WHOLE(i + 1) ...
                        || effect <= TOLERANCE_NOISE * abs(tangents_local(1));
            end

            if ~MODEL_WHOLE(i + 1) && x > domain_low(i + 1) && x < domain_high(i + 1)
                tangents_movers(tangents_mover_count + 1) = i;
                tangents_mover_count = tangents_mover_count + 1;
            end
        end

        for k = 0:domain_live_count - 1
            at = BLOCK * (1 + domain_live(k + 1));
            size = 0.0;
            for a = first:tangents_mover_count - 1
                size = size + (abs(tangents_local(at + 1 + tangents_movers(a + 1) + 1)) ...
                        * search_scale_of(outcome_point(tangents_movers(a + 1) + 1)));
            end

            if size > 0 && tangents_local(at + 1) >= -TOLERANCE_ACTIVE * size
                tangents_binders(tangents_binder_count + 1) = at;
                tangents_binder_players(tangents_binder_count + 1) = player;
                tangents_binder_count = tangents_binder_count + 1;
            end
        end
    end
%@ function tangents_follow_middle
    % Sets the direction in which the first of the levels move as the one after them grows by 1.
    function out = tangents_follow_middle(count)
        for column = 0:count
            if count > 0
                tangents_bend(column, count);
            end
        end

        for row = 0:count - 1
            for column = 0:count
                elimination_put(row, column, tangents_bends(row * (N + 1) + column + 1));
            end
        end

        is_solved = elimination_solve(count);
        tangents_aim_at(tangents_levels(count + 1));
        for row = 0:count - 1
            tangents_direction(tangents_levels(row + 1) + 1) = -elimination_solution(row + 1);
        end

        out = is_solved;
    end
%@ function tangents_bend
    % How fast the middle stage's slopes change with one decision.
    function tangents_bend(column, count)
        tangents_aim_at(tangents_levels(column + 1));
        if tangents_follow_last(outcome_point)
            step = TANGENTS_STRIDE * search_scale_of(outcome_point(tangents_levels(column + 1) + 1));
        else
            step = NaN;
        end
        tangents_tangent(1:N) = tangents_direction(1:N);
        for row = 0:count - 1
            rise = tangents_slope_beside(tangents_levels(row + 1), step) ...
                    - tangents_slope_beside(tangents_levels(row + 1), -step);
            tangents_bends(row * (N + 1) + column + 1) = rise / (2 * step);
        end
    end
%@ function tangents_slope_beside
    function out = tangents_slope_beside(decision, step)
        for i = 0:N - 1
            tangents_shifted(i + 1) = outcome_point(i + 1) + step * tangents_tangent(i + 1);
        end

        tangents_aim_at(decision);
        out = tangents_rate(MODEL_DECISION_PLAYER(decision + 1), tangents_shifted);
    end
%@ function tangents_aim_at
    function tangents_aim_at(decision)
        for i = 0:N - 1
            if i == decision
                tangents_direction(i + 1) = 1.0;
            else
                tangents_direction(i + 1) = 0.0;
            end
        end
    end
%@ function tangents_rate
    % How fast a player's objective changes in the direction, as the last stage answers.
    function out = tangents_rate(player, point)
        if ~tangents_follow_last(point)
            out = NaN;
            return;
        end

        tangents_local = model_objective(outcome_pieces(player + 1), domain_constants, point, tangents_local);
        out = tangents_along(1);
    end
%@ function tangents_along
    % A derivative that is infinite does not matter where nothing moves.
    function out = tangents_along(gradient)
        sum = 0.0;
        for i = 0:N - 1
            if tangents_direction(i + 1) == 0
                sum = sum;
            else
                sum = sum + tangents_local(gradient + i + 1) * tangents_direction(i + 1);
            end
        end

        out = sum;
    end
%@ function tangents_follow_last
    % Fills in the last stage's part of the direction.
    function out = tangents_follow_last(point)
%@ if Constraints
        if tangents_binder_count > 0 && ~tangents_find_multipliers(point)
            out = false;
            return;
        end
%@ end

        for player = outcome_first_of(MODEL_STAGES - 1):MODEL_PLAYERS - 1
            tangents_local = model_derivatives(outcome_pieces(player + 1), domain_constants, point, tangents_local);
            tangents_put_slopes(player);
            tangents_put_constraints(player);
        end

        is_solved = elimination_solve(tangents_mover_count + tangents_binder_count);
        for a = 0:tangents_mover_count - 1
            tangents_direction(tangents_movers(a + 1) + 1) = elimination_solution(a + 1);
        end

        out = is_solved;
    end
%@ function tangents_put_slopes
    % The rows that keep the slopes of a player's Lagrangian at 0.
    function tangents_put_slopes(player)
        for a = 0:tangents_mover_count - 1
            i = tangents_movers(a + 1);
            if MODEL_DECISION_PLAYER(i + 1) == player
                row = 1 + N + i * N;
                for c = 0:tangents_binder_count - 1
                    normal = 0.0;
                    if tangents_binder_players(c + 1) == player
                        normal = tangents_local(tangents_binders(c + 1) + 1 + i + 1);
                        for j = 0:N - 1
                            tangents_local(row + j + 1) = tangents_local(row + j + 1) ...
                                    - (tangents_multipliers(c + 1) * tangents_local(tangents_binders(c + 1) + row ...
                                    + j + 1));
                        end
                    end

                    elimination_put(a, tangents_mover_count + c, -normal);
                end

                tangents_put_row(a, row);
            end
        end
    end
%@ function tangents_put_constraints
    function tangents_put_constraints(player)
        for c = 0:tangents_binder_count - 1
            if tangents_binder_players(c + 1) == player
                for other = 0:tangents_binder_count - 1
                    elimination_put(tangents_mover_count + c, tangents_mover_count + other, 0.0);
                end

                tangents_put_row(tangents_mover_count + c, tangents_binders(c + 1) + 1);
            end
        end
    end
%@ function tangents_put_row
    function tangents_put_row(row, gradient)
        for a = 0:tangents_mover_count - 1
            elimination_put(row, a, tangents_local(gradient + tangents_movers(a + 1) + 1));
        end

        elimination_put(row, tangents_mover_count + tangents_binder_count, -tangents_along(gradient));
    end
%@ function tangents_find_multipliers
    % By least squares, so that they are defined beside the outcome too.
    function out = tangents_find_multipliers(point)
        for c = 0:tangents_binder_count - 1
            player = tangents_binder_players(c + 1);
            tangents_local = model_derivatives(outcome_pieces(player + 1), domain_constants, point, tangents_local);
            for other = 0:tangents_binder_count - 1
                if tangents_binder_players(other + 1) == player
                    product = tangents_product(player, tangents_binders(c + 1), tangents_binders(other + 1));
                else
                    product = 0.0;
                end
                elimination_put(c, other, product);
            end

            elimination_put(c, tangents_binder_count, tangents_product(player, tangents_binders(c + 1), 0));
        end

        is_solved = elimination_solve(tangents_binder_count);
        tangents_multipliers(1:tangents_binder_count) = elimination_solution(1:tangents_binder_count);
        out = is_solved;
    end
%@ function tangents_product
    % Of two gradients, in a player's own decisions.
    function out = tangents_product(player, one, other)
        sum = 0.0;
        for a = 0:tangents_mover_count - 1
            i = tangents_movers(a + 1);
            if MODEL_DECISION_PLAYER(i + 1) == player
                sum = sum + tangents_local(one + 1 + i + 1) * tangents_local(other + 1 + i + 1);
            end
        end

        out = sum;
    end
%@ overview Cuts
    % ---- Cuts ----
    % Where a panel is cut. Cuts are round in binary, so integrals with different limits share panels and nodes.
%@ whole CUTS_LAST_EXPONENT
    % Toward 0 and infinity the exponent doubles, up to this.
    CUTS_LAST_EXPONENT = 512;
%@ function cuts_between
    % A point near the middle, or near that of the logarithms. It is not inside if there is no such point.
    function out = cuts_between(a, b)
        if a < 0
            if b > 0
                out = 0.0;
                return;
            else
                out = -cuts_between(-b, -a);
                return;
            end
        end

        if ~isfinite(b)
            if a < 1
                out = 1.0;
                return;
            else
                out = scaled_by_two(1.0, cuts_next_exponent(exponent_of(a)));
                return;
            end
        end

        if a == 0
            if b > 1
                out = 1.0;
                return;
            else
                out = scaled_by_two(1.0, -cuts_next_exponent(-exponent_of(b)));
                return;
            end
        end

        if b >= 4 * a
            out = scaled_by_two(1.0, fix(cuts_roundest(exponent_of(a), exponent_of(b))));
        else
            out = cuts_roundest(a, b);
        end
    end
%@ function cuts_round_below
    % A round number a little below a wide interval, and else its lower end.
    function out = cuts_round_below(x)
        slack = least(interval_width(x), abs(x(1))) / 16;
        if ~(slack > TOLERANCE_NEGLIGIBLE * abs(x(1)) && slack > 1 / TOLERANCE_LARGEST)
            out = x(1);
            return;
        end

        unit = scaled_by_two(1.0, exponent_of(slack));
        out = floor(x(1) / unit) * unit;
    end
%@ function cuts_next_exponent
    function out = cuts_next_exponent(exponent)
        next = 2;
        while next <= exponent && next < CUTS_LAST_EXPONENT
            next = next * 2;
        end

        out = next;
    end
%@ function cuts_roundest
    % The multiple of a large power of 2 that is nearest the middle, and so within the middle half.
    function out = cuts_roundest(low, high)
        unit = scaled_by_two(1.0, exponent_of(high - low) - 1);
        out = floor((low / 2 + high / 2) / unit + 0.5) * unit;
    end
%@ overview Estimator
    % ---- Estimator ----
    % Adaptive double-exponential quadrature (Takahasi and Mori). It sees only its nodes, so it has no bound on its
    % error.
%@ whole ESTIMATOR_FINEST_LEVEL
    ESTIMATOR_FINEST_LEVEL = 6;
%@ whole ESTIMATOR_STEPS_PER_UNIT
    ESTIMATOR_STEPS_PER_UNIT = 64;
%@ whole ESTIMATOR_MOST_STEPS
    ESTIMATOR_MOST_STEPS = 384;
%@ constant ESTIMATOR_ACCURACY
    ESTIMATOR_ACCURACY = 1e-11;
%@ field estimator_depth
    estimator_depth = 0;
%@ field estimator_spent
    estimator_spent = 0;
%@ field estimator_deepest
    estimator_deepest = 0;
%@ field estimator_panels_left
    estimator_panels_left = 0;
%@ field estimator_give_ups
    estimator_give_ups = 0;
%@ function estimator_value_of
    function out = estimator_value_of(code, start, frame, a, b)
        if ~(a < b) || (isinf(a) && isinf(b))
            if a == b
                out = 0.0;
                return;
            elseif a > b
                out = -estimator_value_of(code, start, frame, b, a);
                return;
            elseif a < b
                out = estimator_value_of(code, start, frame, a, 0.0) + estimator_value_of(code, start, frame, 0.0, b);
                return;
            else
                out = NaN;
                return;
            end
        end

        if estimator_depth == 0
            estimator_spent = 0;
        end
        if estimator_depth == 0
            estimator_deepest = 1;
        else
            estimator_deepest = max(estimator_deepest, estimator_depth + 1);
        end
        estimator_depth = estimator_depth + 1;
        outer_panels = estimator_panels_left;
        if estimator_give_ups >= 3
            estimator_panels_left = 8;
        else
            estimator_panels_left = 200;
        end
        result = estimator_panel(code, start, frame, a, b, 0.0);
        estimator_panels_left = outer_panels;
        estimator_depth = estimator_depth - 1;
        out = result;
    end
%@ function estimator_give_up
    function out = estimator_give_up(size)
        if size < 1e200
            estimator_give_ups = estimator_give_ups + 1;
        end
        out = NaN;
    end
%@ function estimator_panel
    function out = estimator_panel(code, start, frame, a, b, whole_size)
        is_finite = isfinite(b - a);
        if isfinite(a)
            origin = a;
        else
            origin = b;
        end
        if is_finite
            reach = b - a;
        elseif isfinite(a)
            reach = 1 + abs(a);
        else
            reach = -1 - abs(b);
        end
        if is_finite
            middle = a + reach / 2;
        else
            middle = origin + reach;
        end
        centre = point_machine_value_at(code, start, frame, middle);
        if is_finite && reach <= 1e-09 * abs(middle) && whole_size == 0
            out = centre * reach;
            return;
        end

        if is_finite
            sum = centre * reach * 3.141592653589793 / 4;
        else
            sum = centre * abs(reach) * 3.141592653589793;
        end
        size = abs(sum);
        last = 0.0;
        last_change = 1.0;
        stride = 2 * ESTIMATOR_STEPS_PER_UNIT;
        for level = 0:ESTIMATOR_FINEST_LEVEL
            if ~isfinite(sum)
                break;
            end

            stride = floor(stride / 2);
            for side = 0:2 - 1
                i = stride;
                while i <= ESTIMATOR_MOST_STEPS
                    rising = exp(i / ESTIMATOR_STEPS_PER_UNIT);
                    decay = exp(-3.141592653589793 * (rising - 1 / rising) / 2);
                    if is_finite
                        offset = reach * decay / (1 + decay);
                    elseif side == 0
                        offset = reach * decay;
                    else
                        offset = reach / decay;
                    end
                    if is_finite && side == 1
                        t = b - offset;
                    else
                        t = origin + offset;
                    end
                    if t <= a
                        inside = a + abs(a) * 2.3e-16;
                    elseif t >= b
                        inside = b - abs(b) * 2.3e-16;
                    else
                        inside = t;
                    end
                    value = point_machine_value_at(code, start, frame, inside);
                    term = value * abs(offset) * 3.141592653589793 * (rising + 1 / rising) / 2;
                    if is_finite
                        term = term / (1 + decay);
                    end
                    is_spike = inside ~= t && abs(value * reach) > 100000.0 * size && abs(reach) > 1e-09 * abs(t);
                    if ~isfinite(term) || (i == ESTIMATOR_MOST_STEPS && abs(term) > ESTIMATOR_ACCURACY * size) ...
                            || is_spike
                        out = NaN;
                        return;
                    end

                    sum = sum + term;
                    size = size + abs(term);
                    if i >= 3 * ESTIMATOR_STEPS_PER_UNIT - stride && abs(term) <= 1e-14 * size
                        break;
                    end

                    if level == 0
                        i = i + stride;
                    else
                        i = i + 2 * stride;
                    end
                end
            end

            estimate = sum * stride / ESTIMATOR_STEPS_PER_UNIT;
            change = abs(estimate - last) / most(most(size * stride / ESTIMATOR_STEPS_PER_UNIT, whole_size), 1e-300);
            is_resolved = is_finite && change * reach <= 1e-15 * abs(middle) && whole_size == 0;
            is_doubling = change <= 1e-09 && change <= last_change * last_change * 10 && last_change > 1e-06;
            if level >= 3 && (is_resolved || (change <= ESTIMATOR_ACCURACY && last_change <= 0.0001) || is_doubling)
                out = estimate;
                return;
            end

            estimator_spent = estimator_spent + (floor(8 * ESTIMATOR_STEPS_PER_UNIT / stride));
            if estimator_spent > 8000000 || (estimator_spent > 150000 && estimator_deepest < 3)
                out = estimator_give_up(size);
                return;
            end

            last = estimate;
            last_change = change;
        end

        estimator_panels_left = estimator_panels_left - 2;
        if estimator_panels_left < 0 || ~(a < middle && middle < b)
            out = estimator_give_up(size);
            return;
        end

        if whole_size == 0 && isfinite(size)
            known = size / ESTIMATOR_STEPS_PER_UNIT / 10;
        else
            known = whole_size;
        end
        left = estimator_panel(code, start, frame, a, middle, known);
        if isnan(left)
            out = left;
        else
            out = left + estimator_panel(code, start, frame, middle, b, known);
        end
    end
%@ overview GaussRule
    % ---- GaussRule ----
    % The Gauss-Legendre rule on one panel, with a bound on its error from the size of the integrand on a complex disc
    % round the panel (Petras 2002; Johansson 2018). A panel that spans more than an octave is ruled in its logarithm.
%@ whole GAUSS_RULE_COUNT
    GAUSS_RULE_COUNT = 12;
%@ constant GAUSS_RULE_DISC_RADIUS
    % The disc's radius, in half widths. It holds the Bernstein ellipse with rho = 2 + sqrt(3), for which the error is
    % at most 64/15 rho^-22/(rho^2 - 1) times the half width and the integrand's reach (Trefethen 2008, theorem 4.5).
    GAUSS_RULE_DISC_RADIUS = 2.0;
%@ constant GAUSS_RULE_ERROR_FACTOR
    GAUSS_RULE_ERROR_FACTOR = 9e-14;
%@ constant GAUSS_RULE_NARROW
    % On a panel this narrow for its place, the rounding of the nodes would show in the sum.
    GAUSS_RULE_NARROW = 0.0001;
%@ constant GAUSS_RULE_NODES
    GAUSS_RULE_NODES = [-0.9815606342467192, -0.9041172563704749, -0.7699026741943047, -0.5873179542866175, ...
            -0.3678314989981802, -0.1252334085114689, 0.1252334085114689, 0.3678314989981802, 0.5873179542866175, ...
            0.7699026741943047, 0.9041172563704749, 0.9815606342467192];
%@ constant GAUSS_RULE_WEIGHTS
    GAUSS_RULE_WEIGHTS = [0.04717533638651183, 0.10693932599531843, 0.16007832854334622, 0.20316742672306592, ...
            0.2334925365383548, 0.24914704581340277, 0.24914704581340277, 0.2334925365383548, 0.20316742672306592, ...
            0.16007832854334622, 0.10693932599531843, 0.04717533638651183];
%@ field gauss_rule_guess
    % The integrand at the centre of the panel last surveyed, times its length: a guess at its integral.
    gauss_rule_guess = [0, 0];
%@ field gauss_rule_size
    % The last sum, taken over the size of the integrand.
    gauss_rule_size = 0;
%@ function gauss_rule_is_wide
    % Whether a panel's ends are of one sign, and more than an octave apart.
    function out = gauss_rule_is_wide(a, b)
        out = (a > 0 && b > 2 * a) || (b < 0 && a < 2 * b);
    end
%@ function gauss_rule_survey
    % A bound on the rule's error; infinite unless the integrand is analytic round the panel.
    function out = gauss_rule_survey(code, start, frame, a, b)
        half = gauss_rule_half_width(a, b);
        centre = gauss_rule_place(a, b, half);
        value = interval_machine_integrand_at(code, start, frame, centre);
        radius = GAUSS_RULE_DISC_RADIUS * interval_magnitude(half);
        if ~gauss_rule_is_wide(a, b)
            gauss_rule_guess = interval_multiply(interval_multiply(value, half), [2.0, 2.0]);
            out = GAUSS_RULE_ERROR_FACTOR * interval_magnitude(half) * disc_machine_run(code, start, frame, radius, ...
                    Inf);
            return;
        end

        reach = disc_machine_run(code, start, frame, Inf, radius);
        stretched = reach + (interval_magnitude(value) + reach) * disc_machine_growth(radius);
        gauss_rule_guess = interval_multiply(interval_multiply(interval_multiply(value, centre), half), [2.0, 2.0]);
        out = GAUSS_RULE_ERROR_FACTOR * interval_magnitude(half) * interval_magnitude(centre) * stretched;
    end
%@ function gauss_rule_enclose
    % Bounds the rule's sum.
    function out = gauss_rule_enclose(code, start, frame, a, b)
        half = gauss_rule_half_width(a, b);
        sum = [0.0, 0.0];
        size = 0.0;
        for i = 0:GAUSS_RULE_COUNT - 1
            t = gauss_rule_place(a, b, ...
                    interval_multiply(half, interval_add(interval_around(GAUSS_RULE_NODES(i + 1)), [1.0, 1.0])));
            if gauss_rule_is_wide(a, b)
                weight = interval_multiply(t, half);
            else
                weight = half;
            end
            term = interval_multiply(interval_multiply(interval_machine_integrand_at(code, start, frame, t), ...
                    weight), interval_around(GAUSS_RULE_WEIGHTS(i + 1)));
            sum = interval_add(sum, term);
            size = size + low_of(interval_abs(term));
        end

        gauss_rule_size = size;
        out = sum;
    end
%@ function gauss_rule_sum
    % The rule's sum in doubles.
    function out = gauss_rule_sum(code, start, frame, a, b)
        is_wide = gauss_rule_is_wide(a, b);
        if is_wide
            half = real_log(b / a) / 2;
        else
            half = (b - a) / 2;
        end
        values = zeros(1, GAUSS_RULE_COUNT);
        sum = 0.0;
        size = 0.0;
        for i = 0:GAUSS_RULE_COUNT - 1
            offset = half * (GAUSS_RULE_NODES(i + 1) + 1);
            if is_wide
                t = a * exp(offset);
            else
                t = a + offset;
            end
            if is_wide
                weight = t * half;
            else
                weight = half;
            end
            values(i + 1) = point_machine_value_at(code, start, frame, t);
            sum = sum + (values(i + 1) * weight * GAUSS_RULE_WEIGHTS(i + 1));
            size = size + (abs(values(i + 1)) * weight * GAUSS_RULE_WEIGHTS(i + 1));
        end

        gauss_rule_size = size;
        if ~is_wide && half < GAUSS_RULE_NARROW * abs(a)
            out = sum - gauss_rule_rounding_of_nodes(a, half, values);
        else
            out = sum;
        end
    end
%@ function gauss_rule_half_width
    function out = gauss_rule_half_width(a, b)
        if gauss_rule_is_wide(a, b)
            out = interval_multiply(interval_log(interval_divide([b, b], [a, a])), [0.5, 0.5]);
        else
            out = interval_multiply(interval_subtract([b, b], [a, a]), [0.5, 0.5]);
        end
    end
%@ function gauss_rule_place
    function out = gauss_rule_place(a, b, offset)
        if gauss_rule_is_wide(a, b)
            out = interval_multiply([a, a], interval_exp(offset));
        else
            out = interval_add([a, a], offset);
        end
    end
%@ function gauss_rule_rounding_of_nodes
    % Each node's shift is known exactly, and the slope there is that of the polynomial through the values.
    function out = gauss_rule_rounding_of_nodes(a, half, values)
        sum = 0.0;
        for i = 0:GAUSS_RULE_COUNT - 1
            slope = 0.0;
            for j = 0:GAUSS_RULE_COUNT - 1
                if j ~= i
                    slope = slope + (gauss_rule_barycentric(j) * (values(j + 1) - values(i + 1)) ...
                            / (GAUSS_RULE_NODES(i + 1) - GAUSS_RULE_NODES(j + 1)));
                end
            end

            offset = half * (GAUSS_RULE_NODES(i + 1) + 1);
            shift = a + offset - a - offset;
            sum = sum + (GAUSS_RULE_WEIGHTS(i + 1) * shift * slope / gauss_rule_barycentric(i));
        end

        out = sum;
    end
%@ function gauss_rule_barycentric
    function out = gauss_rule_barycentric(i)
        size = real_sqrt((1 - GAUSS_RULE_NODES(i + 1) * GAUSS_RULE_NODES(i + 1)) * GAUSS_RULE_WEIGHTS(i + 1));
        if mod(i, 2) == 0
            out = size;
        else
            out = -size;
        end
    end
%@ overview IntegralMemo
    % ---- IntegralMemo ----
    % Integrals that have been worked out. Searches and proofs ask for the same ones again and again, and so does an
    % outer integral at the nodes that it shares with others. Each key has one slot, and a newer entry replaces an
    % older.
%@ whole INTEGRAL_MEMO_SLOTS
    INTEGRAL_MEMO_SLOTS = 8192;
%@ whole INTEGRAL_MEMO_KEY_HEAD
    % A key is this many numbers, and then two for each argument.
    INTEGRAL_MEMO_KEY_HEAD = 7;
%@ whole INTEGRAL_MEMO_LONGEST_KEY
    INTEGRAL_MEMO_LONGEST_KEY = 47;
%@ field integral_memo_key
    integral_memo_key = zeros(1, INTEGRAL_MEMO_LONGEST_KEY);
%@ field integral_memo_length
    integral_memo_length = 0;
%@ field integral_memo_era
    integral_memo_era = 0;
%@ field integral_memo_keys
    integral_memo_keys = zeros(1, 0);
%@ field integral_memo_results
    integral_memo_results = cell(1, 0);
%@ field integral_memo_sizes
    integral_memo_sizes = zeros(1, 0);
%@ field integral_memo_is_smooth
    integral_memo_is_smooth = false(1, 0);
%@ function integral_memo_forget
    % Empties it, so that no result depends on earlier work.
    function integral_memo_forget()
        integral_memo_era = integral_memo_era + 1;
    end
%@ function integral_memo_find
    % The slot that holds an integral; -1 if none does.
    function out = integral_memo_find(code, start, frame, a, b, aim)
        slot = integral_memo_slot_of(code, start, frame, a, b, aim);
        for k = 0:integral_memo_length - 1
            if integral_memo_keys(slot * INTEGRAL_MEMO_LONGEST_KEY + k + 1) ~= integral_memo_key(k + 1)
                out = -1;
                return;
            end
        end

        out = slot;
    end
%@ function integral_memo_claim
    % The slot in which to keep an integral; -1 if it has too many arguments.
    function out = integral_memo_claim(code, start, frame, a, b, aim)
        slot = integral_memo_slot_of(code, start, frame, a, b, aim);
        for k = 0:integral_memo_length - 1
            integral_memo_keys(slot * INTEGRAL_MEMO_LONGEST_KEY + k + 1) = integral_memo_key(k + 1);
        end

        out = slot;
    end
%@ function integral_memo_mixed
    % Any mixture of a number's digits and its exponent will do.
    function out = integral_memo_mixed(hash, x)
        mixed = hash * 7.3890561;
        if x ~= 0 && isfinite(x)
            exponent = exponent_of(x);
            mixed = mixed + (scaled_by_two(x, -exponent) * 65537.6180339 + exponent * 0.4142135);
        end

        out = mixed - floor(mixed);
    end
%@ function integral_memo_slot_of
    function out = integral_memo_slot_of(code, start, frame, a, b, aim)
        given = code(start + HEADER_INPUTS + 1) - 1;
        integral_memo_length = INTEGRAL_MEMO_KEY_HEAD + 2 * given;
        if integral_memo_length > INTEGRAL_MEMO_LONGEST_KEY
            integral_memo_length = 0;
            out = -1;
            return;
        end

        if numel(integral_memo_keys) < INTEGRAL_MEMO_SLOTS * INTEGRAL_MEMO_LONGEST_KEY
            integral_memo_keys(2 * (INTEGRAL_MEMO_SLOTS * INTEGRAL_MEMO_LONGEST_KEY)) = 0;
        end
        if numel(integral_memo_results) < INTEGRAL_MEMO_SLOTS
            integral_memo_results{2 * (INTEGRAL_MEMO_SLOTS)} = [];
        end
        if numel(integral_memo_sizes) < INTEGRAL_MEMO_SLOTS
            integral_memo_sizes(2 * (INTEGRAL_MEMO_SLOTS)) = 0;
        end
        if numel(integral_memo_is_smooth) < INTEGRAL_MEMO_SLOTS
            integral_memo_is_smooth(2 * (INTEGRAL_MEMO_SLOTS)) = 0;
        end
        flags = interval_machine_ends;
        hash = integral_memo_mixed(integral_memo_mixed(integral_memo_mixed(aim, a), b), ...
                code(start + HEADER_IDENTITY + 1));
        for k = 0:given - 1
            argument = interval_machine_registers{frame + 1 + k + 1};
            integral_memo_key(INTEGRAL_MEMO_KEY_HEAD + 2 * k + 1) = argument(1);
            integral_memo_key(INTEGRAL_MEMO_KEY_HEAD + 2 * k + 2) = argument(2);
            if interval_machine_moves(frame + 1 + k + 1)
                flags = 2 * flags + 1;
            else
                flags = 2 * flags;
            end
            hash = integral_memo_mixed(hash, interval_middle(argument));
        end

        integral_memo_key(1) = a;
        integral_memo_key(2) = b;
        integral_memo_key(3) = code(start + HEADER_IDENTITY + 1);
        integral_memo_key(4) = code(start + HEADER_IDENTITY + 2);
        integral_memo_key(5) = aim;
        if interval_machine_moves(frame + 1)
            integral_memo_key(6) = 2 * flags + 1;
        else
            integral_memo_key(6) = 2 * flags;
        end
        integral_memo_key(7) = integral_memo_era;
        out = min(fix(hash * INTEGRAL_MEMO_SLOTS), INTEGRAL_MEMO_SLOTS - 1);
    end
%@ overview Integrator
    % ---- Integrator ----
    % Integrals with no closed form: their values for the search, and their bounds for the proof.
    % An integrand is a program, with its arguments in a frame of the IntervalMachine. The Panels integrate it between
    % exact limits, by the GaussRule with the DiscMachine's bound on its error, and by the GrowthMachine at the ends.
    % The IntegralMemo keeps the results. Where no bound can be had, a value is left to the Estimator, and that is
    % noted.
%@ whole INTEGRATOR_MOST_PANELS
    % Panels in one integral, and in all the integrals inside it.
    INTEGRATOR_MOST_PANELS = 40000;
%@ whole INTEGRATOR_MOST_WORK
    INTEGRATOR_MOST_WORK = 400000;
%@ whole INTEGRATOR_MOST_WORK_ON_BOUNDS
    INTEGRATOR_MOST_WORK_ON_BOUNDS = 80000;
%@ whole INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS
    % Wide arguments or limits leave a wide result whatever is done.
    INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS = 200;
%@ whole INTEGRATOR_PANELS_FOR_WIDE_LIMITS
    INTEGRATOR_PANELS_FOR_WIDE_LIMITS = 8;
%@ whole INTEGRATOR_PARTS_OF_OCTAVE
    INTEGRATOR_PARTS_OF_OCTAVE = 8;
%@ whole INTEGRATOR_PATIENT_GIVE_UPS
    % Once a search has given up this often, it is probably far out, and each budget is divided.
    INTEGRATOR_PATIENT_GIVE_UPS = 3;
%@ whole INTEGRATOR_IMPATIENCE
    INTEGRATOR_IMPATIENCE = 40;
%@ field integrator_size
    % The size and smoothness of the stretch last integrated.
    integrator_size = 0;
%@ field integrator_is_smooth
    integrator_is_smooth = false;
%@ field integrator_give_ups
    % How many values since the restart have had no bound on their error.
    integrator_give_ups = 0;
%@ field integrator_last_trouble
    % The last thing that went wrong with a value since the restart.
    integrator_last_trouble = 0;
%@ function integrator_restart
    % Forgets all earlier work.
    function integrator_restart()
        integral_memo_forget();
        integrator_renew_budget();
    end
%@ function integrator_renew_budget
    % Forgets what went wrong, and keeps the results.
    function integrator_renew_budget()
        integrator_give_ups = 0;
        integrator_last_trouble = TROUBLE_NONE;
        estimator_give_ups = 0;
    end
%@ function integrator_pass_over
    % Notes a root, a sum or a stock that took too much work to have a value.
    function integrator_pass_over()
        integrator_give_ups = integrator_give_ups + 1;
        integrator_last_trouble = TROUBLE_UNSETTLED;
    end
%@ function integrator_integrate
    % A program's integral, root, sum or level, given what it takes from the formula round it.
    function out = integrator_integrate(code, from, to, arguments_)
        frame = interval_machine_used;
        interval_machine_reserve(frame + code(HEADER_REGISTERS + 1));
        point_machine_start(code, frame, arguments_);
        out = integrator_apply(code, 0, frame, from, to);
    end
%@ function integrator_apply
    % The same, for a program whose arguments are in a frame of the PointMachine.
    function out = integrator_apply(code, start, frame, a, b)
        switch code(start + HEADER_KIND + 1)
%@ if Integral
            case OPERATION_INTEGRAL
                out = integrator_value_of(code, start, frame, a, b);
                return;
%@ end
%@ if Root
            case OPERATION_ROOT
                out = root_finder_value_of(code, start, frame, a, b);
                return;
%@ end
%@ if SampledRoot
            case OPERATION_SAMPLED_ROOT
                out = root_finder_by_samples(code, start, frame, a, b);
                return;
%@ end
%@ if Series
            case OPERATION_SERIES
                out = summer_value_of(code, start, frame, a, b);
                return;
%@ end
%@ if Flow
            case OPERATION_FLOW
                out = follower_value_of(code, start, frame, fix(a), b > 0);
                return;
%@ end
            otherwise
                out = NaN;
                return;
        end
    end
%@ function integrator_take_arguments
    % Copies a program's arguments from the PointMachine to the IntervalMachine.
    function integrator_take_arguments(code, start, frame)
        for k = 1:code(start + HEADER_INPUTS + 1) - 1
            interval_machine_registers{frame + k + 1} = interval_of(point_machine_registers(frame + k + 1));
            interval_machine_moves(frame + k + 1) = false;
        end
    end
%@ function integrator_value_of
    % The integral of a program whose arguments are in a frame of the PointMachine. NaN if it has no value.
    function out = integrator_value_of(code, start, frame, a, b)
        if ~(a < b)
            if a == b
                out = 0.0;
                return;
            elseif a > b
                out = -integrator_value_of(code, start, frame, b, a);
                return;
            else
                out = NaN;
                return;
            end
        end

        integrator_take_arguments(code, start, frame);

        regularity = integrator_begin(code, start, frame, false, INTEGRATOR_MOST_WORK);
        result = integrator_between(code, start, frame, a, b, AIM_VALUE);
        integrator_end(regularity, true);
        out = result(1);
    end
%@ function integrator_enclose
    % Bounds an integral whose limits are in these registers, and lowers the machine's regularity to its own.
    function out = integrator_enclose(code, start, frame, from, to)
        a = interval_machine_registers{from + 1};
        b = interval_machine_registers{to + 1};
        if interval_is_empty(a) || interval_is_empty(b)
            out = interval_empty();
            return;
        end

        if a(2) > b(1) && b(2) <= a(1)
            out = interval_negate(integrator_enclose(code, start, frame, to, from));
            return;
        end

        if a(2) > b(1)
            part = integrator_any_part(code, start, frame, interval_hull(a, b), interval_machine_moves(from + 1) ...
                    || interval_machine_moves(to + 1));
            out = interval_hull(part, interval_negate(part));
            return;
        end

        % A wide limit is made a little wider, so that it ends at a round number that other boxes share.
        round = cuts_round_below(b);
        if round > a(2)
            b = [round, b(2)];
        end

        sum = integrator_enclose_between(code, start, frame, a(2), b(1));
        sum = interval_add(sum, integrator_any_part(code, start, frame, a, interval_machine_moves(from + 1)));
        out = interval_add(sum, integrator_any_part(code, start, frame, b, interval_machine_moves(to + 1)));
    end
%@ function integrator_enclose_between
    % Bounds an integral between exact limits, in either order.
    function out = integrator_enclose_between(code, start, frame, a, b)
        if ~(a < b)
            if a == b
                out = [0.0, 0.0];
                return;
            elseif a > b
                out = interval_negate(integrator_enclose_between(code, start, frame, b, a));
                return;
            else
                out = interval_entire();
                return;
            end
        end

        regularity = integrator_begin(code, start, frame, false, INTEGRATOR_MOST_WORK_ON_BOUNDS);
        result = integrator_between(code, start, frame, a, b, AIM_BOUNDS);
        integrator_end(regularity, integrator_is_smooth);
        out = result;
    end
%@ function integrator_any_part
    function out = integrator_any_part(code, start, frame, range, moves)
        if range(1) == range(2)
            out = [0.0, 0.0];
            return;
        end

        regularity = integrator_begin(code, start, frame, moves, INTEGRATOR_MOST_WORK_ON_BOUNDS);
        result = integrator_stretch(code, start, frame, range(1), range(2), AIM_ANY_PART, 0.0);
        integrator_end(regularity, integrator_is_smooth);
        out = result;
    end
%@ function integrator_begin
    function out = integrator_begin(code, start, frame, variable_moves, work)
        if interval_machine_depth == 0
            panels_work_limit = panels_work + integrator_budget(work);
        end

        interval_machine_depth = interval_machine_depth + 1;
        interval_machine_mark_moves(code, start, frame, variable_moves);
        out = interval_machine_regularity;
    end
%@ function integrator_end
    function integrator_end(before, stays_smooth)
        interval_machine_depth = interval_machine_depth - 1;
        if stays_smooth
            interval_machine_regularity = before;
        else
            interval_machine_regularity = REGULARITY_ROUGH;
        end
    end
%@ function integrator_budget
    function out = integrator_budget(full)
        if integrator_give_ups < INTEGRATOR_PATIENT_GIVE_UPS
            out = full;
        else
            out = floor(full / INTEGRATOR_IMPATIENCE);
        end
    end
%@ function integrator_between
    % Integrals from one start share all but their last stretch, so that starts at a round number, and the rest is done
    % once. The outermost integral costs most, and is rounded twice.
    function out = integrator_between(code, start, frame, a, b, aim)
        if a >= 0 && b > 2 * a && isfinite(b)
            octave = scaled_by_two(1.0, exponent_of(b));
        else
            octave = b;
        end
        sum = integrator_stretch(code, start, frame, a, octave, aim, 0.0);
        unit = octave / INTEGRATOR_PARTS_OF_OCTAVE;
        if interval_machine_depth == 1 && octave < b && unit > 0
            near = floor(b / unit) * unit;
        else
            near = octave;
        end
        sum = integrator_extended(code, start, frame, sum, octave, near, aim);
        out = integrator_extended(code, start, frame, sum, near, b, aim);
    end
%@ function integrator_extended
    function out = integrator_extended(code, start, frame, sum, a, b, aim)
        if a == b || interval_is_empty(sum) || (aim == AIM_VALUE && ~interval_is_finite(sum))
            out = sum;
            return;
        end

        was_smooth = integrator_is_smooth;
        earlier_size = integrator_size;
        rest = integrator_stretch(code, start, frame, a, b, aim, earlier_size);
        integrator_is_smooth = integrator_is_smooth && was_smooth;
        integrator_size = integrator_size + earlier_size;
        if aim == AIM_VALUE
            out = interval_of(sum(1) + rest(1));
        else
            out = interval_add(sum, rest);
        end
    end
%@ function integrator_stretch
    % A value is an interval of no width.
    function out = integrator_stretch(code, start, frame, a, b, aim, size_of_sum)
        slot = integral_memo_find(code, start, frame, a, b, aim);
        if slot >= 0
            integrator_size = integral_memo_sizes(slot + 1);
            integrator_is_smooth = integral_memo_is_smooth(slot + 1);
            out = integral_memo_results{slot + 1};
            return;
        end

        if aim == AIM_ANY_PART
            most_ = INTEGRATOR_PANELS_FOR_WIDE_LIMITS;
        elseif interval_machine_has_wide_arguments(code, start, frame)
            most_ = INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS;
        else
            most_ = integrator_budget(INTEGRATOR_MOST_PANELS);
        end
        give_ups = integrator_give_ups;
        panels_integrate(code, start, frame, a, b, aim, most_, size_of_sum);
        if aim == AIM_VALUE && panels_outcome ~= TROUBLE_NONE
            out = interval_of(integrator_give_up(code, start, frame, a, b));
            return;
        end

        integrator_size = panels_size;
        integrator_is_smooth = panels_is_smooth;
        if aim == AIM_VALUE
            result = interval_of(panels_value);
        else
            result = panels_total;
        end

        % A result that is accurate only as part of a sum would not do alone.
        stands_alone = size_of_sum <= integrator_size || interval_width(panels_total) < 10 * TOLERANCE_TIE ...
                * integrator_size;
        if stands_alone && integrator_give_ups == give_ups && panels_work <= panels_work_limit
            slot = integral_memo_claim(code, start, frame, a, b, aim);
        else
            slot = -1;
        end
        if slot >= 0
            integral_memo_results{slot + 1} = result;
            integral_memo_sizes(slot + 1) = integrator_size;
            integral_memo_is_smooth(slot + 1) = integrator_is_smooth;
        end

        out = result;
    end
%@ function integrator_give_up
    % An estimate stands only if it lies within the bounds that were found, and so has missed no mass that they saw.
    function out = integrator_give_up(code, start, frame, a, b)
        trouble = panels_outcome;
        is_inner = interval_machine_depth > 1;
        if trouble <= TROUBLE_OVERFLOWS || (is_inner && panels_work > panels_work_limit)
            if trouble == TROUBLE_UNDEFINED && integrator_last_trouble ~= TROUBLE_NONE
                integrator_last_trouble = integrator_last_trouble;
            else
                integrator_last_trouble = trouble;
            end
            if trouble == TROUBLE_OVERFLOWS
                out = panels_value;
                return;
            else
                out = NaN;
                return;
            end
        end

        slack = TOLERANCE_NEGLIGIBLE * panels_size;
        bounds = interval_add(panels_total, [-slack, slack]);
        integrator_give_ups = integrator_give_ups + 1;

        % The inner integrals of an estimate each have a budget of their own.
        interval_machine_depth = interval_machine_depth - 1;
        estimate = estimator_value_of(code, start, frame, a, b);
        interval_machine_depth = interval_machine_depth + 1;
        integrator_last_trouble = trouble;
        integrator_size = abs(estimate);
        if estimate < bounds(1) || estimate > bounds(2)
            out = NaN;
        else
            out = estimate;
        end
    end
%@ whole AIM_VALUE
    % Its value, from sums in doubles.
    AIM_VALUE = 0;
%@ whole AIM_BOUNDS
    % Bounds that cover rounding and all values of its arguments.
    AIM_BOUNDS = 1;
%@ whole AIM_ANY_PART
    % Rough bounds on the integral over any part of the range.
    AIM_ANY_PART = 2;
%@ whole TROUBLE_NONE
    TROUBLE_NONE = 0;
%@ whole TROUBLE_UNDEFINED
    % The integrand has no value on some stretch.
    TROUBLE_UNDEFINED = 1;
%@ whole TROUBLE_DIVERGES
    TROUBLE_DIVERGES = 2;
%@ whole TROUBLE_OVERFLOWS
    % The integrand, or a part of it, is too large for a double.
    TROUBLE_OVERFLOWS = 3;
%@ whole TROUBLE_UNBOUNDED
    % No bound was found beside a pole, or on a tail.
    TROUBLE_UNBOUNDED = 4;
%@ whole TROUBLE_ROUNDING
    % The integrand loses its digits to rounding.
    TROUBLE_ROUNDING = 5;
%@ whole TROUBLE_UNSETTLED
    % The budget ran out.
    TROUBLE_UNSETTLED = 6;
%@ whole STAGE_RANGED
    % It is bounded by the range of the integrand, or by its growth.
    STAGE_RANGED = 0;
%@ whole STAGE_RULED
    % It has a Gauss rule.
    STAGE_RULED = 1;
%@ whole STAGE_SETTLED
    % Cutting it would not help.
    STAGE_SETTLED = 2;
%@ overview Panels
    % ---- Panels ----
    % Adaptive integration in which every panel has rigorous bounds, so that no mass can hide. A panel starts with the
    % range of the integrand times its length. In each round, those with the widest bounds get a Gauss rule if its error
    % is small enough, and are cut in two if not. That closes in on peaks, kinks and poles.
    % The panels are a stack. An inner integral works above those of the outer one, and may make the arrays grow.
%@ constant PANELS_ACCURACY
    PANELS_ACCURACY = 2e-12;
%@ constant PANELS_PROMISED_ACCURACY
    PANELS_PROMISED_ACCURACY = 1e-10;
%@ constant PANELS_ROUGH_ACCURACY
    PANELS_ROUGH_ACCURACY = 0.1;
%@ constant PANELS_CANCELLED
    % An integral that cancels is made accurate to this share of the integral of its size, at most.
    PANELS_CANCELLED = 0.0001;
%@ constant PANELS_SHARE_OF_INHERENT
    % Work stops once the error is this share of the width that the arguments and rounding cause.
    PANELS_SHARE_OF_INHERENT = 0.1;
%@ constant PANELS_SHARE_OF_WORST
    % A round takes the panels whose errors are at least this share of the worst.
    PANELS_SHARE_OF_WORST = 0.001;
%@ constant PANELS_VANISHING
    % Bounds this small come from underflow, and bounds this large from overflow.
    PANELS_VANISHING = 1e-150;
%@ constant PANELS_OVERFLOWING
    PANELS_OVERFLOWING = 1e270;
%@ whole PANELS_MOST_BLIND_CUTS
    % How often panels with no finite bound are cut, for exact arguments and for wide ones.
    PANELS_MOST_BLIND_CUTS = 150;
%@ whole PANELS_FEW_BLIND_CUTS
    PANELS_FEW_BLIND_CUTS = 12;
%@ field panels_count
    panels_count = 0;
%@ field panels_lows
    panels_lows = zeros(1, 0);
%@ field panels_highs
    panels_highs = zeros(1, 0);
%@ field panels_parts
    panels_parts = cell(1, 0);
%@ field panels_values
    panels_values = zeros(1, 0);
%@ field panels_sizes
    panels_sizes = zeros(1, 0);
%@ field panels_errors
    panels_errors = zeros(1, 0);
%@ field panels_stages
    panels_stages = zeros(1, 0);
%@ field panels_are_smooth
    panels_are_smooth = false(1, 0);
%@ field panels_work
    % How many panels have been made.
    panels_work = 0;
%@ field panels_work_limit
    % Work stops here, at every depth.
    panels_work_limit = 0;
%@ field panels_total
    % Bounds on the last integral. If the aim was its value, they leave out rounding.
    panels_total = [0, 0];
%@ field panels_value
    panels_value = 0;
%@ field panels_size
    % About the integral of its size.
    panels_size = 0;
%@ field panels_is_smooth
    % Whether the integrand was smooth in all that moves.
    panels_is_smooth = false;
%@ field panels_outcome
    panels_outcome = 0;
%@ function panels_integrate
    % Integrates from a up to b with at most so many panels. Accuracy is relative to the result, or to the size of a sum
    % that it is part of.
    function panels_integrate(code, start, frame, a, b, aim, most_, size_of_sum)
        first = panels_count;
        if interval_machine_has_wide_arguments(code, start, frame) || aim == AIM_ANY_PART
            blind_cuts = PANELS_FEW_BLIND_CUTS;
        else
            blind_cuts = PANELS_MOST_BLIND_CUTS;
        end
        panels_grow();
        trouble = panels_place(code, start, frame, first, a, b, aim);
        while trouble == TROUBLE_NONE
            allowed = panels_allowance(first, aim, size_of_sum);
            open = 0.0;
            worst = 0.0;
            last = panels_count - 1;
            for k = first:last
                if panels_stages(k + 1) == STAGE_SETTLED
                    open = open;
                else
                    open = open + panels_errors(k + 1);
                end
                if panels_stages(k + 1) == STAGE_SETTLED
                    worst = worst;
                else
                    worst = most(worst, panels_errors(k + 1));
                end
            end

            if open <= allowed
                break;
            end

            share = allowed / (panels_count - first);
            threshold = least(worst, most(share, worst * PANELS_SHARE_OF_WORST));
            for k = first:last
                if trouble == TROUBLE_NONE && panels_stages(k + 1) ~= STAGE_SETTLED && panels_errors(k + 1) >= threshold
                    if isfinite(panels_errors(k + 1))
                        blind_cuts = blind_cuts;
                    else
                        blind_cuts = blind_cuts - 1;
                    end
                    trouble = panels_refine(code, start, frame, k, aim, share, blind_cuts >= 0);
                    if panels_work > panels_work_limit || panels_count - first > most_
                        trouble = TROUBLE_UNSETTLED;
                    end
                end
            end
        end

        % A range that is short for its place is not known to many digits itself.
        if isfinite(b - a)
            coarseness = TOLERANCE_NOISE * abs(a) / (b - a);
        else
            coarseness = 0.0;
        end
        panels_conclude(first, aim, trouble, size_of_sum, PANELS_PROMISED_ACCURACY + 10 * coarseness);
        panels_count = first;
    end
%@ function panels_grow
    function panels_grow()
        panels_count = panels_count + 1;
        if numel(panels_lows) < panels_count
            panels_lows(2 * (panels_count)) = 0;
        end
        if numel(panels_highs) < panels_count
            panels_highs(2 * (panels_count)) = 0;
        end
        if numel(panels_parts) < panels_count
            panels_parts{2 * (panels_count)} = [];
        end
        if numel(panels_values) < panels_count
            panels_values(2 * (panels_count)) = 0;
        end
        if numel(panels_sizes) < panels_count
            panels_sizes(2 * (panels_count)) = 0;
        end
        if numel(panels_errors) < panels_count
            panels_errors(2 * (panels_count)) = 0;
        end
        if numel(panels_stages) < panels_count
            panels_stages(2 * (panels_count)) = 0;
        end
        if numel(panels_are_smooth) < panels_count
            panels_are_smooth(2 * (panels_count)) = 0;
        end
    end
%@ function panels_allowance
    % How large the errors of the open panels may be together.
    function out = panels_allowance(first, aim, size_of_sum)
        net_ = 0.0;
        size = 0.0;
        inherent = 0.0;
        is_rough = aim == AIM_ANY_PART;
        for k = first:panels_count - 1
            net_ = net_ + panels_values(k + 1);
            size = size + panels_sizes(k + 1);
            if panels_stages(k + 1) == STAGE_SETTLED
                is_rough = is_rough || (~interval_is_finite(panels_parts{k + 1}) && aim == AIM_BOUNDS);
                if interval_is_finite(panels_parts{k + 1})
                    inherent = inherent + interval_width(panels_parts{k + 1});
                end
            end
        end

        scale = most(abs(net_), PANELS_CANCELLED * size) + size_of_sum;
        if is_rough
            allowed = PANELS_ROUGH_ACCURACY * size;
        else
            allowed = PANELS_ACCURACY * scale;
        end
        out = least(allowed + PANELS_SHARE_OF_INHERENT * inherent, TOLERANCE_LARGEST);
    end
%@ function panels_conclude
    function panels_conclude(first, aim, trouble, size_of_sum, accuracy)
        total = [0.0, 0.0];
        value = 0.0;
        size = 0.0;
        doubt = 0.0;
        is_all_smooth = true;
        for k = first:panels_count - 1
            if aim == AIM_ANY_PART
                part = interval_hull(panels_parts{k + 1}, [0.0, 0.0]);
            else
                part = panels_parts{k + 1};
            end
            total = interval_add(total, part);
            value = value + panels_values(k + 1);
            size = size + panels_sizes(k + 1);
            doubt = doubt + interval_width(part);
            is_all_smooth = is_all_smooth && panels_are_smooth(k + 1);
        end

        panels_total = total;
        if trouble == TROUBLE_OVERFLOWS
            panels_value = value * Inf;
        else
            panels_value = value;
        end
        panels_size = size;
        panels_is_smooth = is_all_smooth && interval_is_finite(total);
        if trouble ~= TROUBLE_NONE
            panels_outcome = trouble;
        elseif ~interval_is_finite(total)
            panels_outcome = TROUBLE_UNBOUNDED;
        elseif doubt > accuracy * (size + size_of_sum) + PANELS_VANISHING
            panels_outcome = TROUBLE_ROUNDING;
        else
            panels_outcome = TROUBLE_NONE;
        end
    end
%@ function panels_place
    % Starts a panel with the bounds that need no nodes.
    function out = panels_place(code, start, frame, k, a, b, aim)
        panels_work = panels_work + 1;
        is_tail = ~isfinite(b - a);
        if is_tail
            is_end = a > 0 || b < 0;
        else
            is_end = a == 0 || b == 0;
        end
        if a == 0 || ~isfinite(a)
            edge = b;
        else
            edge = a;
        end
        ends = interval_machine_ends;
        if is_end
            interval_machine_ends = 1;
        else
            interval_machine_ends = ends;
        end
        interval_machine_regularity = REGULARITY_SMOOTH;
        range = interval_machine_integrand_at(code, start, frame, [a, b]);
        interval_machine_ends = ends;

        if is_tail
            part = interval_multiply(range, [0.0, Inf]);
        else
            part = interval_multiply(range, interval_subtract([b, b], [a, a]));
        end
        if interval_is_empty(range)
            trouble = TROUBLE_UNDEFINED;
        else
            trouble = TROUBLE_NONE;
        end
        if is_end && ~interval_is_empty(range) && ~interval_is_finite(part)
            if is_tail
                direction = 1.0;
            else
                direction = -1.0;
            end
            part = interval_meet(part, growth_machine_integral(code, start, frame, edge, direction));
            if growth_machine_diverges
                trouble = TROUBLE_DIVERGES;
            end
        end

        panels_lows(k + 1) = a;
        panels_highs(k + 1) = b;
        panels_are_smooth(k + 1) = interval_machine_regularity == REGULARITY_SMOOTH && ~interval_is_empty(range);
        panels_record(k, part);
        if aim == AIM_ANY_PART
            is_short = b - a <= least(abs(a), abs(b)) || interval_machine_depth > 1;
            if trouble ~= TROUBLE_NONE || (is_short && interval_is_finite(part))
                panels_stages(k + 1) = STAGE_SETTLED;
            else
                panels_stages(k + 1) = STAGE_RANGED;
            end
            out = TROUBLE_NONE;
            return;
        end

        % A tail that has underflowed is no tighter further out.
        has_underflowed = is_tail && is_end && interval_magnitude(part) < PANELS_VANISHING ...
                && interval_has_zero(interval_machine_integrand_at(code, start, frame, [edge, edge]));
        if has_underflowed
            panels_stages(k + 1) = STAGE_SETTLED;
        else
            panels_stages(k + 1) = STAGE_RANGED;
        end
        if trouble == TROUBLE_NONE
            panels_parts{k + 1} = part;
        else
            panels_parts{k + 1} = interval_empty();
        end
        if trouble == TROUBLE_NONE && ~interval_is_finite(part) && low_of(interval_abs(part)) > PANELS_OVERFLOWING
            out = TROUBLE_OVERFLOWS;
        else
            out = trouble;
        end
    end
%@ function panels_record
    function panels_record(k, part)
        if interval_is_empty(part)
            least_ = 0.0;
        else
            least_ = low_of(interval_abs(part));
        end
        if part(2) < 0
            nearest = -least_;
        else
            nearest = least_;
        end
        panels_parts{k + 1} = part;
        if interval_magnitude(part) < 2 * least_
            panels_values(k + 1) = interval_middle(part);
        else
            panels_values(k + 1) = nearest;
        end
        panels_sizes(k + 1) = least_;
        if interval_is_finite(part)
            panels_errors(k + 1) = interval_width(part);
        else
            panels_errors(k + 1) = Inf;
        end
    end
%@ function panels_refine
    function out = panels_refine(code, start, frame, k, aim, share, may_cut_blindly)
        a = panels_lows(k + 1);
        b = panels_highs(k + 1);
        is_blind = ~isfinite(panels_errors(k + 1));
        disc_machine_has_met_infinite_range = false;
        if panels_stages(k + 1) == STAGE_RANGED && aim ~= AIM_ANY_PART && isfinite(b - a)
            panels_try_rule(code, start, frame, k, aim, share);
            if panels_stages(k + 1) ~= STAGE_RANGED
                if interval_is_empty(panels_parts{k + 1})
                    out = TROUBLE_UNDEFINED;
                    return;
                elseif isfinite(panels_values(k + 1))
                    out = TROUBLE_NONE;
                    return;
                else
                    out = TROUBLE_OVERFLOWS;
                    return;
                end
            end
        end

        if aim == AIM_VALUE && disc_machine_has_met_infinite_range
            out = TROUBLE_UNBOUNDED;
            return;
        end

        cut = cuts_between(a, b);
        if ~(a < cut && cut < b) || (is_blind && ~may_cut_blindly)
            panels_stages(k + 1) = STAGE_SETTLED;
            out = TROUBLE_NONE;
            return;
        end

        % The point is off the cut, which is where a pole would be.
        beside = cut + least(b - cut, abs(cut)) / 3.141592653589793;
        if is_blind && aim == AIM_VALUE && cut ~= 0 && beside > cut && beside < b
            value = point_machine_value_at(code, start, frame, beside);
            if isinf(value)
                panels_values(k + 1) = value;
                out = TROUBLE_OVERFLOWS;
                return;
            end
        end

        panels_grow();
        upper = panels_place(code, start, frame, panels_count - 1, cut, b, aim);
        lower = panels_place(code, start, frame, k, a, cut, aim);
        if lower == TROUBLE_NONE
            out = upper;
        else
            out = lower;
        end
    end
%@ function panels_try_rule
    function panels_try_rule(code, start, frame, k, aim, share)
        a = panels_lows(k + 1);
        b = panels_highs(k + 1);
        interval_machine_regularity = REGULARITY_SMOOTH;
        error = gauss_rule_survey(code, start, frame, a, b);
        is_centre_smooth = interval_machine_regularity == REGULARITY_SMOOTH;
        guess = gauss_rule_guess;
        if interval_is_finite(guess)
            inherent = interval_width(guess);
        else
            inherent = 0.0;
        end
        is_worthwhile = error <= most(share, PANELS_ACCURACY * low_of(interval_abs(guess)) / 2) ...
                + PANELS_SHARE_OF_INHERENT * inherent && panels_errors(k + 1) > 1.5 * inherent;
        if ~is_worthwhile
            if panels_errors(k + 1) <= 4 * inherent
                panels_stages(k + 1) = STAGE_SETTLED;
            else
                panels_stages(k + 1) = STAGE_RANGED;
            end
            return;
        end

        if aim == AIM_VALUE
            sum = interval_of(gauss_rule_sum(code, start, frame, a, b));
        else
            sum = gauss_rule_enclose(code, start, frame, a, b);
        end
        part = interval_add(sum, [-error, error]);
        if aim == AIM_VALUE
            panels_parts{k + 1} = part;
        else
            panels_parts{k + 1} = interval_meet(part, panels_parts{k + 1});
        end
        if interval_is_finite(sum) || aim == AIM_VALUE
            panels_values(k + 1) = interval_middle(sum);
        end
        panels_sizes(k + 1) = gauss_rule_size;
        panels_errors(k + 1) = 2 * error;
        panels_are_smooth(k + 1) = panels_are_smooth(k + 1) || is_centre_smooth;
        if error <= PANELS_SHARE_OF_INHERENT * most(inherent, interval_width(sum))
            panels_stages(k + 1) = STAGE_SETTLED;
        else
            panels_stages(k + 1) = STAGE_RULED;
        end
    end
%@ overview GammaBounds
    % ---- GammaBounds ----
    % Bounds on the gamma function and its kin. A series in doubles is widened by its rounding and its tail.
%@ constant GAMMA_BOUNDS_STIRLING_START
    % From here on, Stirling's series reaches the last digit within its terms.
    GAMMA_BOUNDS_STIRLING_START = 12.0;
%@ whole GAMMA_BOUNDS_STIRLING_TERMS
    GAMMA_BOUNDS_STIRLING_TERMS = 8;
%@ constant GAMMA_BOUNDS_SERIES_ERROR
    % More than the rounding of a few dozen steps on positive numbers.
    GAMMA_BOUNDS_SERIES_ERROR = 2e-14;
%@ constant GAMMA_BOUNDS_BEFORE_LEAST
    % The gamma function is least between these, and its logarithm is above the third.
    GAMMA_BOUNDS_BEFORE_LEAST = 1.4616;
%@ constant GAMMA_BOUNDS_AFTER_LEAST
    GAMMA_BOUNDS_AFTER_LEAST = 1.4617;
%@ constant GAMMA_BOUNDS_LEAST_LOGARITHM
    GAMMA_BOUNDS_LEAST_LOGARITHM = -0.12149;
%@ constant GAMMA_BOUNDS_MOST_STEPS
    % Further below 0 than this, a recurrence is too long. A series is cut off after so many terms.
    GAMMA_BOUNDS_MOST_STEPS = 200.0;
%@ whole GAMMA_BOUNDS_MOST_TERMS
    GAMMA_BOUNDS_MOST_TERMS = 200000;
%@ constant GAMMA_BOUNDS_BERNOULLI_TOPS
    GAMMA_BOUNDS_BERNOULLI_TOPS = [1.0, -1.0, 1.0, -1.0, 5.0, -691.0, 7.0, -3617.0];
%@ constant GAMMA_BOUNDS_BERNOULLI_BOTTOMS
    GAMMA_BOUNDS_BERNOULLI_BOTTOMS = [6.0, 30.0, 42.0, 30.0, 66.0, 2730.0, 6.0, 510.0];
%@ function gamma_bounds_gamma
    function out = gamma_bounds_gamma(x)
        if interval_is_empty(x) || x(1) < -GAMMA_BOUNDS_MOST_STEPS
            if interval_is_empty(x)
                out = x;
                return;
            else
                out = interval_entire();
                return;
            end
        end

        if x(1) < 0
            out = interval_divide(gamma_bounds_gamma(interval_add(x, [1.0, 1.0])), x);
        else
            out = interval_exp(gamma_bounds_logarithm(x, 0));
        end
    end
%@ function gamma_bounds_logarithm
    % A derivative of the logarithm of the gamma function's size.
    function out = gamma_bounds_logarithm(x, order)
        if interval_is_empty(x) || x(1) < -GAMMA_BOUNDS_MOST_STEPS
            if interval_is_empty(x)
                out = x;
                return;
            else
                out = interval_entire();
                return;
            end
        end

        if x(1) < 0 || x(2) == 0
            out = interval_subtract(gamma_bounds_logarithm(interval_add(x, [1.0, 1.0]), order), ...
                    gamma_bounds_of_log(x, order));
            return;
        end

        % It is monotonic, except that the logarithm itself has one least value.
        ends = gamma_bounds_logarithm_at(x(1), order);
        if x(1) == x(2)
            ends = ends;
        else
            ends = interval_hull(ends, gamma_bounds_logarithm_at(x(2), order));
        end
        holds_least = order == 0 && x(1) < GAMMA_BOUNDS_AFTER_LEAST && x(2) > GAMMA_BOUNDS_BEFORE_LEAST && x(1) < x(2);
        if holds_least
            out = interval_hull(ends, [GAMMA_BOUNDS_LEAST_LOGARITHM, GAMMA_BOUNDS_LEAST_LOGARITHM]);
        else
            out = ends;
        end
    end
%@ function gamma_bounds_share
    % The share of a gamma distribution that lies below x, or above it. The lower share rises with x, and falls as the
    % shape grows.
    function out = gamma_bounds_share(x, shape, is_upper)
        if interval_is_empty(x) || interval_is_empty(shape)
            out = interval_empty();
            return;
        end

        first = gamma_bounds_share_at(x(1), shape(2), is_upper);
        is_point = x(1) == x(2) && shape(1) == shape(2);
        if is_point
            both = first;
        else
            both = interval_hull(first, gamma_bounds_share_at(x(2), shape(1), is_upper));
        end
        out = interval_within(both, 0.0, 1.0);
    end
%@ function gamma_bounds_factorial
    function out = gamma_bounds_factorial(n)
        if n < 2
            out = 1.0;
        else
            out = n * gamma_bounds_factorial(n - 1);
        end
    end
%@ function gamma_bounds_power
    function out = gamma_bounds_power(x, n)
        if n == 0
            out = 1.0;
        else
            out = x * gamma_bounds_power(x, n - 1);
        end
    end
%@ function gamma_bounds_of_log
    % A derivative of ln|x|.
    function out = gamma_bounds_of_log(x, order)
        if order == 0
            out = interval_log(interval_abs(x));
            return;
        end

        size = interval_multiply(interval_around(gamma_bounds_factorial(order - 1)), interval_whole_power(x, -order));
        if mod(order, 2) == 1
            out = size;
        else
            out = interval_negate(size);
        end
    end
%@ function gamma_bounds_logarithm_at
    function out = gamma_bounds_logarithm_at(x, order)
        if x == 0
            if mod(order, 2) == 0
                out = interval_of(Inf);
                return;
            else
                out = interval_of(-Inf);
                return;
            end
        end

        if x > TOLERANCE_LARGEST
            if order < 2
                out = [600.0, Inf];
                return;
            else
                out = [-1e-200, 1e-200];
                return;
            end
        end

        % The recurrence leads up to where the series serves. Its first step is kept apart, as x may be tiny.
        steps = fix(most(1.0, ceil(GAMMA_BOUNDS_STIRLING_START + order - x)));
        product = 1.0;
        passed = 0.0;
        for j = 1:steps - 1
            product = product * (x + j);
            passed = passed + gamma_bounds_power(1 / (x + j), order);
        end

        y = interval_around(x + steps);
        series = interval_subtract(gamma_bounds_stirling(x + steps, order), gamma_bounds_of_log([x, x], order));
        if order == 0
            leading = interval_add(interval_subtract(interval_multiply(interval_subtract(y, [0.5, 0.5]), ...
                    interval_log(y)), y), interval_around(0.9189385332046728));
            out = interval_subtract(interval_add(leading, series), ...
                    interval_log(interval_widen(product, GAMMA_BOUNDS_SERIES_ERROR)));
            return;
        end

        steady = interval_widen(passed * gamma_bounds_factorial(order - 1), GAMMA_BOUNDS_SERIES_ERROR);
        if mod(order, 2) == 1
            signed = steady;
        else
            signed = interval_negate(steady);
        end
        out = interval_subtract(interval_add(interval_subtract(gamma_bounds_of_log(y, order - 1), ...
                interval_multiply(gamma_bounds_of_log(y, order), [0.5, 0.5])), series), signed);
    end
%@ function gamma_bounds_stirling
    % The error is smaller than the first term left out, whose Bernoulli number is below 55.
    function out = gamma_bounds_stirling(y, order)
        sum = 0.0;
        weight = gamma_bounds_factorial(order) * gamma_bounds_power(1 / y, order + 1) / 2;
        for j = 1:GAMMA_BOUNDS_STIRLING_TERMS
            sum = sum + (weight * GAMMA_BOUNDS_BERNOULLI_TOPS(j) / GAMMA_BOUNDS_BERNOULLI_BOTTOMS(j));
            weight = weight * ((2 * j + order - 1) * (2 * j + order) / y / y / ((2 * j + 1) * (2 * j + 2)));
        end

        rest = 55 * weight + GAMMA_BOUNDS_SERIES_ERROR * sum + 1e-280;
        size = [sum - rest, sum + rest];
        if mod(order, 2) == 0
            out = size;
        else
            out = interval_negate(size);
        end
    end
%@ function gamma_bounds_share_at
    function out = gamma_bounds_share_at(x, shape, is_upper)
        if shape <= 0 || x <= 0 || x > TOLERANCE_LARGEST || shape > TOLERANCE_LARGEST
            is_all = shape <= 0 || x > shape;
            if is_all == is_upper
                sure = [0.0, 1e-280];
            else
                sure = [1 - 2e-16, 1.0];
            end
            if shape > 0 && x > TOLERANCE_LARGEST / 2 && shape > TOLERANCE_LARGEST / 2
                out = [0.0, 1.0];
                return;
            else
                out = sure;
                return;
            end
        end

        height = interval_exp(interval_subtract(interval_subtract(interval_multiply(interval_log([x, x]), ...
                [shape, shape]), [x, x]), gamma_bounds_logarithm_at(shape, 0)));
        if x < shape + 1
            lower = interval_within(interval_multiply(height, gamma_bounds_lower_series(x, shape)), 0.0, 1.0);
            if is_upper
                out = interval_subtract([1.0, 1.0], lower);
                return;
            else
                out = lower;
                return;
            end
        end

        upper = interval_within(interval_multiply(height, gamma_bounds_upper_series(x, shape)), 0.0, 1.0);
        if is_upper
            out = upper;
        else
            out = interval_subtract([1.0, 1.0], upper);
        end
    end
%@ function gamma_bounds_lower_series
    % Each term is a smaller share of the last, so the tail is below a geometric series.
    function out = gamma_bounds_lower_series(x, shape)
        term = 1 / shape;
        sum = term;
        k = 0;
        while term > TOLERANCE_LAST_TERM * sum && k < GAMMA_BOUNDS_MOST_TERMS
            k = k + 1;
            term = term * (x / (shape + k));
            sum = sum + term;
        end

        tail = 2 * term * x / (shape - x + (k + 1));
        out = interval_add(interval_widen(sum, 5e-16 * (k + 2)), [0.0, tail]);
    end
%@ function gamma_bounds_upper_series
    % By parts, the shape falls by 1 at each step. Below 1, Legendre's continued fraction has positive terms.
    function out = gamma_bounds_upper_series(x, shape)
        weight = 1.0;
        sum = 0.0;
        k = 0;
        while shape - k > 1 && weight > TOLERANCE_LAST_TERM * sum && k < GAMMA_BOUNDS_MOST_TERMS
            k = k + 1;
            sum = sum + (weight / x);
            weight = weight * ((shape - k) / x);
        end

        % The fraction's tail lies between x and infinity, and no step magnifies an error.
        left = shape - k;
        if left > 1
            one = x - left;
        else
            one = x;
        end
        if left > 1
            other = x;
        else
            other = Inf;
        end
        if left > 1
            depth = 0;
        else
            depth = 12 + fix(100 / x);
        end
        for j = depth:-1:1
            one = x + (j - left) / (1 + j / one);
            other = x + (j - left) / (1 + j / other);
        end

        rounding = 5e-16 * (k + depth + 4);
        out = interval_hull(interval_widen(sum + weight / one, rounding), interval_widen(sum + weight / other, ...
                rounding));
    end
%@ overview Interval
    % ---- Interval ----
    % The reals from low to high, both included where finite. Every operation rounds outward and covers the points at
    % which it is defined; empty means that there are none.
%@ constant INTERVAL_GROW
    % Either factor moves a double by one or two units in the last place: more than IEEE 754 arithmetic can be off by.
    INTERVAL_GROW = 1.0000000000000002;
%@ constant INTERVAL_SHRINK
    INTERVAL_SHRINK = 0.9999999999999998;
%@ constant INTERVAL_TINY
    % Below this a product may have underflowed, and relative bounds no longer hold.
    INTERVAL_TINY = 1e-290;
%@ constant INTERVAL_HUGE
    % A result that overflowed is at least this large.
    INTERVAL_HUGE = 1e308;
%@ function interval_empty
    function out = interval_empty()
        out = [NaN, NaN];
    end
%@ function interval_entire
    function out = interval_entire()
        out = [-Inf, Inf];
    end
%@ function interval_is_empty
    function out = interval_is_empty(self)
        out = ~(self(1) <= self(2));
    end
%@ function interval_is_finite
    function out = interval_is_finite(self)
        out = isfinite(self(2) - self(1));
    end
%@ function interval_has_zero
    function out = interval_has_zero(self)
        out = self(1) <= 0 && self(2) >= 0;
    end
%@ function interval_middle
    function out = interval_middle(self)
        out = self(1) / 2 + self(2) / 2;
    end
%@ function interval_width
    function out = interval_width(self)
        out = self(2) - self(1);
    end
%@ function interval_magnitude
    function out = interval_magnitude(self)
        if -self(1) > self(2)
            out = -self(1);
        else
            out = self(2);
        end
    end
%@ function interval_of
    function out = interval_of(exact)
        out = [exact, exact];
    end
%@ function interval_negate
    function out = interval_negate(x)
        out = [-x(2), -x(1)];
    end
%@ function interval_add
    function out = interval_add(x, y)
        out = interval_outward(x(1) + y(1), x(2) + y(2));
    end
%@ function interval_subtract
    function out = interval_subtract(x, y)
        out = interval_outward(x(1) - y(2), x(2) - y(1));
    end
%@ function interval_multiply
    function out = interval_multiply(x, y)
        % The usual case is spelled out, as it is much quicker.
        if x(1) >= 0 && y(1) >= 0
            low = x(1) * y(1);
            high = x(2) * y(2);
            if low > INTERVAL_TINY && high < INTERVAL_HUGE
                out = [low * INTERVAL_SHRINK, high * INTERVAL_GROW];
                return;
            end
        end

        if ~(x(1) <= x(2) && y(1) <= y(2))
            out = interval_empty();
            return;
        end

        if x(1) >= 0
            if y(1) >= 0
                least_ = x(1);
            else
                least_ = x(2);
            end
            if y(2) >= 0
                most_ = x(2);
            else
                most_ = x(1);
            end
            out = [-interval_product_up(least_, -y(1)), interval_product_up(most_, y(2))];
            return;
        end

        if x(2) <= 0
            if y(2) >= 0
                least_ = x(1);
            else
                least_ = x(2);
            end
            if y(1) >= 0
                most_ = x(2);
            else
                most_ = x(1);
            end
            out = [-interval_product_up(least_, -y(2)), interval_product_up(most_, y(1))];
            return;
        end

        out = [-most(interval_product_up(x(1), -y(2)), interval_product_up(x(2), -y(1))), ...
                most(interval_product_up(x(1), y(1)), interval_product_up(x(2), y(2)))];
    end
%@ function interval_divide
    function out = interval_divide(x, y)
        out = interval_multiply(x, interval_reciprocal(y));
    end
%@ function interval_around
    % Holds every number that rounds to rounded.
    function out = interval_around(rounded)
        if abs(rounded) > INTERVAL_TINY
            out = interval_outward(rounded, rounded);
        else
            out = [rounded - INTERVAL_TINY, rounded + INTERVAL_TINY];
        end
    end
%@ function interval_reciprocal
    function out = interval_reciprocal(self)
        if ~(self(1) <= self(2)) || (self(1) == 0 && self(2) == 0)
            out = interval_empty();
            return;
        end

        if self(1) < 0
            if self(2) <= 0
                out = interval_negate(interval_reciprocal(interval_negate(self)));
                return;
            else
                out = interval_entire();
                return;
            end
        end

        if self(2) > 1 / INTERVAL_TINY
            low = 0.0;
        elseif self(2) < INTERVAL_TINY
            low = 1 / INTERVAL_TINY * INTERVAL_SHRINK;
        else
            low = 1 / self(2) * INTERVAL_SHRINK;
        end
        if self(1) < INTERVAL_TINY
            high = Inf;
        elseif self(1) > 1 / INTERVAL_TINY
            high = 2 * INTERVAL_TINY;
        else
            high = 1 / self(1) * INTERVAL_GROW;
        end
        out = [low, high];
    end
%@ function interval_abs
    function out = interval_abs(self)
        if ~(self(1) < 0)
            out = self;
        elseif self(2) <= 0
            out = interval_negate(self);
        else
            out = [0.0, interval_magnitude(self)];
        end
    end
%@ function interval_square
    function out = interval_square(self)
        size = interval_abs(self);
        out = interval_multiply(size, size);
    end
%@ function interval_sqrt
    function out = interval_sqrt(self)
        if self(2) >= 0
            out = interval_outward(real_sqrt(most(self(1), 0.0)), real_sqrt(self(2)));
        else
            out = interval_empty();
        end
    end
%@ function interval_hull
    function out = interval_hull(self, other)
        if interval_is_empty(self)
            out = other;
        elseif interval_is_empty(other)
            out = self;
        else
            out = [least(self(1), other(1)), most(self(2), other(2))];
        end
    end
%@ function interval_within
    % The part from low to high.
    function out = interval_within(self, low, high)
        if self(2) >= low && self(1) <= high
            out = [most(self(1), low), least(self(2), high)];
        else
            out = interval_empty();
        end
    end
%@ function interval_meet
    % The part that another bound on the same value leaves.
    function out = interval_meet(self, other)
        out = interval_within(self, other(1), other(2));
    end
%@ function interval_outward
    function out = interval_outward(low, high)
        if low > INTERVAL_HUGE
            down = INTERVAL_HUGE;
        elseif low > 0
            down = low * INTERVAL_SHRINK;
        else
            down = low * INTERVAL_GROW;
        end
        if high < -INTERVAL_HUGE
            up = -INTERVAL_HUGE;
        elseif high < 0
            up = high * INTERVAL_SHRINK;
        else
            up = high * INTERVAL_GROW;
        end
        out = [down, up];
    end
%@ function interval_product_up
    % An infinite end is never reached, so 0 times it is 0.
    function out = interval_product_up(x, y)
        product = x * y;
        if product > INTERVAL_TINY
            out = product * INTERVAL_GROW;
        elseif product < -INTERVAL_HUGE
            out = -INTERVAL_HUGE;
        elseif product < -INTERVAL_TINY
            out = product * INTERVAL_SHRINK;
        elseif (x > 0 && y > 0) || (x < 0 && y < 0)
            out = 2 * INTERVAL_TINY;
        else
            out = 0.0;
        end
    end
%@ overview IntervalMath
    % ---- IntervalMath ----
    % Bounds on each function over an interval. They rest on IEEE 754 arithmetic alone, never on the platform's exp or
    % log, whose error nobody guarantees. A series in doubles is widened by a bound on its rounding and its tail.
%@ constant INTERVAL_LN2_HIGH
    % ln 2 in two parts; the first has 21 trailing zero bits, so its products with exponents are exact.
    INTERVAL_LN2_HIGH = 0.6931471803691238;
%@ constant INTERVAL_LN2_LOW
    INTERVAL_LN2_LOW = 1.9082149292705877e-10;
%@ constant INTERVAL_LARGEST_EXPONENT
    % Beyond this, exp is bounded only by its value here.
    INTERVAL_LARGEST_EXPONENT = 660.0;
%@ constant INTERVAL_MOMENT_SERIES_REACH
    INTERVAL_MOMENT_SERIES_REACH = 16.0;
%@ constant INTERVAL_THIN
    % Over an interval this narrow, one value and a bound on the slope are as tight as two values.
    INTERVAL_THIN = 1e-08;
%@ function interval_pi
    function out = interval_pi()
        out = interval_around(3.141592653589793);
    end
%@ function interval_exp
    function out = interval_exp(x)
        if interval_is_empty(x)
            out = x;
        elseif x(1) == x(2)
            out = interval_exp_at(x(1));
        elseif interval_width(x) < INTERVAL_THIN
            out = interval_multiply(interval_exp_at(x(1)), ...
                    [1.0, 1 + (interval_width(x) * (1 + 2 * INTERVAL_THIN) + 3e-16)]);
        else
            out = [low_of(interval_exp_at(x(1))), high_of(interval_exp_at(x(2)))];
        end
    end
%@ function interval_log
    function out = interval_log(x)
        if ~(x(2) > 0)
            out = interval_empty();
            return;
        end

        if isfinite(x(2))
            at_high = interval_log_at(x(2));
        else
            at_high = interval_entire();
        end
        if x(1) == x(2)
            low = at_high(1);
        elseif interval_width(x) < INTERVAL_THIN * x(1)
            low = low_of(interval_subtract(at_high, interval_of(interval_width(x) / x(1) * (1 + INTERVAL_THIN))));
        elseif x(1) > 0
            low = low_of(interval_log_at(x(1)));
        else
            low = -Inf;
        end
        out = [low, at_high(2)];
    end
%@ function interval_pow
    function out = interval_pow(x, y)
        if interval_is_empty(x) || interval_is_empty(y)
            out = interval_empty();
            return;
        end

        if interval_is_whole(y)
            out = interval_whole_power(x, fix(y(1)));
            return;
        end

        result = interval_exp(interval_multiply(y, interval_log(x)));
        if interval_has_zero(x) && y(2) >= 0
            if y(1) <= 0
                at_zero = 1.0;
            else
                at_zero = 0.0;
            end
            result = interval_hull(result, [0.0, at_zero]);
        end

        % A negative base is defined at whole exponents, with either sign.
        if x(1) < 0 && floor(y(2)) >= y(1)
            most_ = high_of(interval_exp(interval_multiply(y, interval_log(interval_negate(x)))));
            result = interval_hull(result, [-most_, most_]);
        end

        out = result;
    end
%@ function interval_is_whole
    % Whether it is exactly one whole number, of modest size.
    function out = interval_is_whole(x)
        out = x(1) == x(2) && floor(x(1)) == x(1) && abs(x(1)) <= 1000000.0;
    end
%@ function interval_whole_power
    function out = interval_whole_power(x, n)
        if n <= 1
            if n == 1
                out = x;
                return;
            elseif n == 0
                out = [1.0, 1.0];
                return;
            else
                out = interval_reciprocal(interval_whole_power(x, -n));
                return;
            end
        end

        if mod(n, 2) == 0
            out = interval_whole_power(interval_square(x), floor(n / 2));
            return;
        end

        if x(1) < 0 && x(2) > 0
            out = [low_of(interval_whole_power(interval_of(x(1)), n)), ...
                    high_of(interval_whole_power(interval_of(x(2)), n))];
        else
            out = interval_multiply(x, interval_whole_power(x, n - 1));
        end
    end
%@ function interval_cos
    function out = interval_cos(x)
        out = interval_sin(interval_add(x, interval_multiply(interval_pi(), [0.5, 0.5])));
    end
%@ function interval_sin
    function out = interval_sin(x)
        if ~(interval_magnitude(x) < 1000000000000.0 && interval_width(x) < 7)
            if interval_is_empty(x)
                out = x;
                return;
            else
                out = [-1.0, 1.0];
                return;
            end
        end

        turns = interval_divide(x, interval_multiply(interval_pi(), [2.0, 2.0]));
        ends = interval_within(interval_hull(interval_sin_at(x(1)), interval_sin_at(x(2))), -1.0, 1.0);
        if interval_holds_whole(interval_subtract(turns, [0.75, 0.75]))
            low = -1.0;
        else
            low = ends(1);
        end
        if interval_holds_whole(interval_subtract(turns, [0.25, 0.25]))
            high = 1.0;
        else
            high = ends(2);
        end
        out = [low, high];
    end
%@ function interval_erf
    function out = interval_erf(x)
        out = interval_within(interval_subtract(interval_multiply(interval_normal_cdf(interval_multiply(x, ...
                interval_around(real_sqrt(2.0)))), [2.0, 2.0]), [1.0, 1.0]), -1.0, 1.0);
    end
%@ function interval_normal_density
    function out = interval_normal_density(x)
        out = interval_multiply(interval_exp(interval_multiply(interval_square(x), [-0.5, -0.5])), ...
                interval_around(0.3989422804014327));
    end
%@ function interval_normal_cdf
    function out = interval_normal_cdf(x)
        if interval_is_empty(x)
            out = x;
        elseif x(1) == x(2)
            out = interval_within(interval_normal_cdf_at(x(1)), 0.0, 1.0);
        else
            out = interval_within([low_of(interval_normal_cdf_at(x(1))), high_of(interval_normal_cdf_at(x(2)))], ...
                    0.0, 1.0);
        end
    end
%@ function interval_exp_moment
    % Bounds exp_moment, which increases with z.
    function out = interval_exp_moment(z, p, q)
        if interval_is_empty(z)
            out = z;
        elseif z(1) == z(2)
            out = interval_exp_moment_at(z(1), p, q);
        else
            out = [low_of(interval_exp_moment_at(z(1), p, q)), high_of(interval_exp_moment_at(z(2), p, q))];
        end
    end
%@ function interval_exp_difference_at
    % Bounds the divided difference of exp at exact nodes, which may be infinite.
    function out = interval_exp_difference_at(nodes, count)
        z = zeros(1, count);
        z = sort(nodes, count, z);

        % It increases with each node, so one that is out of range is drawn in, and spoils the bound on that side.
        vanishes = z(1) < -TOLERANCE_LARGEST;
        overflows = z(count) > INTERVAL_LARGEST_EXPONENT;
        for i = 0:count - 1
            z(i + 1) = least(most(z(i + 1), -TOLERANCE_LARGEST), INTERVAL_LARGEST_EXPONENT);
        end

        table = cell(1, count);
        for order = 0:count - 1
            for i = 0:count - order - 1
                last = i + order;
                if ~are_close(z, i, last)
                    table{i + 1} = interval_divide(interval_subtract(table{i + 2}, table{i + 1}), ...
                            interval_subtract(interval_of(z(last + 1)), interval_of(z(i + 1))));
                elseif is_used_in_table(z, count, i, last)
                    % The series has positive terms, and those that count are each a product of few roundings.
                    error = 2e-14 * (order + 1) * (1 + z(last + 1) - z(i + 1));
                    table{i + 1} = interval_multiply(interval_exp_at(z(i + 1)), ...
                            interval_widen(close_difference(z, i, last), error));
                end
            end
        end

        if vanishes
            low = 0.0;
        else
            low = most(0.0, table{1}(1));
        end
        if overflows
            high = Inf;
        else
            high = table{1}(2);
        end
        out = [low, high];
    end
%@ function interval_log_moment
    % Bounds log_moment, which falls as x grows.
    function out = interval_log_moment(x, k, m)
        if ~(x(2) > -1)
            out = interval_empty();
            return;
        end

        if isfinite(x(2))
            low = most(0.0, low_of(interval_log_moment_at(x(2), k, m)));
        else
            low = 0.0;
        end
        if x(1) > -1
            high = high_of(interval_log_moment_at(x(1), k, m));
        else
            high = Inf;
        end
        out = [low, high];
    end
%@ function interval_stumpff
    function out = interval_stumpff(z, k)
        % The sizes of the series' terms add up to less than k + 4 times the first.
        reach = stumpff_series_reach(k);
        error = 4e-15 * (k + 4) * inverse_factorial(k);
        near = interval_within(interval_abs(z), 0.0, reach);
        far = interval_within(interval_abs(z), reach, Inf);
        if interval_is_empty(near)
            bounds = near;
        else
            bounds = [stumpff(near(2), k) - error, stumpff(near(1), k) + error];
        end
        if interval_is_empty(far)
            out = bounds;
        elseif k == 1
            out = interval_hull(bounds, interval_divide(interval_sin(far), far));
        elseif k == 2
            out = interval_hull(bounds, ...
                    interval_multiply(interval_square(interval_divide(interval_sin(interval_multiply(far, ...
                    [0.5, 0.5])), far)), [2.0, 2.0]));
        else
            out = interval_hull(bounds, interval_divide(interval_subtract(interval_inverse_factorial(k - 2), ...
                    interval_stumpff(far, k - 2)), interval_square(far)));
        end
    end
%@ function interval_inverse_factorial
    function out = interval_inverse_factorial(n)
        if n <= 2
            out = interval_of(INVERSE_FACTORIALS(n + 1));
        else
            out = interval_widen(inverse_factorial(n), 2e-16 * n);
        end
    end
%@ function interval_holds_whole
    function out = interval_holds_whole(x)
        out = floor(x(2)) >= x(1);
    end
%@ function interval_widen
    % The error is relative, and is far more than the rounding of this step itself.
    function out = interval_widen(value, error)
        out = [value - abs(value) * error, value + abs(value) * error];
    end
%@ function interval_exp_at
    % |r| < 0.35, so the tail after degree 14 is below 1e-18, and Horner's rule is off by under 10 units of 2^-53.
    function out = interval_exp_at(x)
        if x == 0 || ~(abs(x) < INTERVAL_LARGEST_EXPONENT)
            if x == 0
                out = [1.0, 1.0];
                return;
            elseif x < 0
                out = [0.0, 1e-286];
                return;
            else
                out = [1e286, Inf];
                return;
            end
        end

        k = floor(x * (1 / INTERVAL_LN2_HIGH) + 0.5);
        r = x - k * INTERVAL_LN2_HIGH - k * INTERVAL_LN2_LOW;
        sum = 1.0 / 3628800 ...
                + r * (1.0 / 39916800 + r * (1.0 / 479001600 + r * (1 / 6227020800.0 + r * (1 / 87178291200.0))));
        sum = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880 + r * sum))));
        sum = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * sum))));
        out = interval_widen(scaled_by_two(sum, fix(k)), 4e-15);
    end
%@ function interval_log_at
    % ln m = 2 atanh s with |s| < 0.18; the tail after 12 terms is below 1e-18, and adding k ln 2 cancels by at most 3.
    function out = interval_log_at(x)
        k = exponent_of(x);
        m = scaled_by_two(x, -k);
        if m > 1.4142
            m = m / 2;
            k = k + 1;
        end

        s = (m - 1) / (m + 1);
        y = s * s;
        sum = 1.0 / 13 + y * (1.0 / 15 + y * (1.0 / 17 + y * (1.0 / 19 + y * (1.0 / 21 + y * (1.0 / 23)))));
        sum = 1 + y * (1.0 / 3 + y * (0.2 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * sum)))));
        out = interval_widen(k * INTERVAL_LN2_HIGH + (2 * s * sum + k * INTERVAL_LN2_LOW), 4e-15);
    end
%@ function interval_sin_at
    % After half turns are taken out, |r| < 1.6. The sine moves no more than its argument does.
    function out = interval_sin_at(x)
        half_turns = floor(x / 3.141592653589793 + 0.5);
        rest = interval_subtract([x, x], interval_multiply(interval_pi(), [half_turns, half_turns]));
        r = interval_middle(rest);
        sine = interval_add(interval_widen(r * stumpff(r, 1), 1e-14), interval_subtract(rest, rest));
        if floor(half_turns / 2) == half_turns / 2
            out = sine;
        else
            out = interval_negate(sine);
        end
    end
%@ function interval_normal_cdf_at
    function out = interval_normal_cdf_at(x)
        if x > 0
            out = interval_subtract([1.0, 1.0], interval_normal_cdf_at(-x));
            return;
        end

        y = least(-x, 40.0);
        density = interval_normal_density([y, y]);
        if y < 2.5
            % Positive terms that more than halve from the seventh on, so the tail is below the last.
            term = y;
            sum = y;
            k = 1;
            while term > TOLERANCE_LAST_TERM * sum
                k = k + 2;
                term = term * (y * y / k);
                sum = sum + term;
            end

            out = interval_subtract([0.5, 0.5], interval_multiply(density, interval_widen(sum, 1e-14)));
            return;
        end

        % Laplace's continued fraction. Its tail lies between y and infinity, and no step magnifies an error.
        depth = 10 + fix(450 / (y * y));
        shorter = y;
        longer = y + (depth + 1) / y;
        for k = depth:-1:1
            shorter = y + k / shorter;
            longer = y + k / longer;
        end

        tail = interval_divide(density, interval_hull(interval_widen(shorter, 3e-14), interval_widen(longer, 3e-14)));
        if x < -40
            out = interval_hull(tail, [0.0, 0.0]);
        else
            out = tail;
        end
    end
%@ function interval_exp_moment_at
    function out = interval_exp_moment_at(z, p, q)
        % The sizes of the series' terms add up to less than three times its value.
        if p == 1 && q <= MOST_SERIES_ORDER && abs(z) < 1
            out = interval_widen(exp_moment(z, p, q), 8e-15);
            return;
        end

        if abs(z) < INTERVAL_MOMENT_SERIES_REACH && (p > 1 || q > 3)
            % Kummer's transformation leaves positive terms.
            if z < 0
                out = interval_multiply(interval_exp_at(z), interval_moment_series(-z, q, p));
                return;
            else
                out = interval_moment_series(z, p, q);
                return;
            end
        end

        % Newton's table, a row for each copy of z.
        drawn_in = interval_of(least(most(z, -TOLERANCE_LARGEST), INTERVAL_LARGEST_EXPONENT - 1));
        power = interval_exp_at(drawn_in(1));
        over = interval_reciprocal(drawn_in);
        row = cell(1, q);
        result = power;
        for i = 0:p - 1
            if i < 2
                result = power;
            else
                result = interval_multiply(power, interval_inverse_factorial(i));
            end
            for j = 0:q - 1
                if i == 0
                    above = interval_inverse_factorial(j);
                else
                    above = row{j + 1};
                end
                result = interval_multiply(interval_subtract(result, above), over);
                row{j + 1} = result;
            end
        end

        % It increases with z, so where that was drawn in, one side of the bound is lost.
        if z < drawn_in(1)
            low = 0.0;
        else
            low = most(result(1), 0.0);
        end
        if z > drawn_in(1)
            high = Inf;
        else
            high = result(2);
        end
        out = [low, high];
    end
%@ function interval_moment_series
    % Term k takes 3k roundings, and is at most z/k times the one before, so the tail is below the last.
    function out = interval_moment_series(z, p, q)
        term = inverse_factorial(p + q - 1);
        sum = term;
        k = 0;
        while term > TOLERANCE_LAST_TERM * sum || k < 2 * z
            term = term * (z * (p + k) / ((k + 1) * (p + q + k)));
            sum = sum + term;
            k = k + 1;
        end

        out = interval_widen(sum, 5e-16 * (k + p + q));
    end
%@ function interval_log_moment_at
    function out = interval_log_moment_at(x, k, m)
        if has_log_moment_series(x)
            out = interval_widen(log_moment_series(x, k, m), 1e-13 * (1 + m));
            return;
        end

        sum = [0.0, 0.0];
        if mod(k, 2) == 0
            binomial = [1.0, 1.0];
        else
            binomial = [-1.0, -1.0];
        end
        end_ = interval_add([1.0, 1.0], [x, x]);
        for i = 0:k
            power = i - m + 1;
            if power == 0
                part = interval_log(end_);
            else
                part = interval_divide(interval_subtract(interval_whole_power(end_, power), [1.0, 1.0]), ...
                        [power, power]);
            end
            sum = interval_add(sum, interval_multiply(binomial, part));
            binomial = interval_divide(interval_multiply(binomial, interval_of(i - k)), interval_of(i + 1));
        end

        out = interval_divide(sum, interval_whole_power([x, x], k + 1));
    end
%@ overview RisingBounds
    % ---- RisingBounds ----
    % Bounds on functions that rise, each from its bounds at the two ends.
%@ whole RISING_BOUNDS_ARC_TERMS
    RISING_BOUNDS_ARC_TERMS = 14;
%@ constant RISING_BOUNDS_FIRST_MARGIN
    % A guess at an inverse is given this margin, and then a wider one, until it is confirmed.
    RISING_BOUNDS_FIRST_MARGIN = 1e-14;
%@ constant RISING_BOUNDS_WIDENING
    RISING_BOUNDS_WIDENING = 8.0;
%@ constant RISING_BOUNDS_BEFORE_BRANCH
    % Lambert's function starts just above this.
    RISING_BOUNDS_BEFORE_BRANCH = -0.3678794411714424;
%@ function rising_bounds_arc_tangent
    function out = rising_bounds_arc_tangent(x)
        if interval_is_empty(x)
            out = x;
        else
            out = [low_of(rising_bounds_arc_tangent_at(x(1))), high_of(rising_bounds_arc_tangent_at(x(2)))];
        end
    end
%@ function rising_bounds_hyperbolic_tangent
    function out = rising_bounds_hyperbolic_tangent(x)
        if interval_is_empty(x)
            out = x;
        else
            out = [low_of(rising_bounds_hyperbolic_tangent_at(x(1))), ...
                    high_of(rising_bounds_hyperbolic_tangent_at(x(2)))];
        end
    end
%@ function rising_bounds_lambert_w
    function out = rising_bounds_lambert_w(x)
        if ~(x(2) > RISING_BOUNDS_BEFORE_BRANCH)
            out = interval_empty();
            return;
        end

        if x(1) > RISING_BOUNDS_BEFORE_BRANCH
            low = low_of(rising_bounds_lambert_at(least(x(1), 1e280)));
        else
            low = -1.0;
        end
        if x(2) < 1e280
            high = high_of(rising_bounds_lambert_at(x(2)));
        else
            high = Inf;
        end
        out = [low, high];
    end
%@ function rising_bounds_normal_inverse
    function out = rising_bounds_normal_inverse(p)
        if ~(p(2) > 0 && p(1) < 1)
            out = interval_empty();
            return;
        end

        if p(1) > 0
            low = low_of(rising_bounds_normal_inverse_at(p(1)));
        else
            low = -Inf;
        end
        if p(2) < 1
            high = high_of(rising_bounds_normal_inverse_at(p(2)));
        else
            high = Inf;
        end
        out = [low, high];
    end
%@ function rising_bounds_arc_tangent_at
    % The angle is halved until its series is short. The terms alternate, so the last bounds the tail.
    function out = rising_bounds_arc_tangent_at(x)
        if x <= 0
            if x == 0
                out = [0.0, 0.0];
                return;
            else
                out = interval_negate(rising_bounds_arc_tangent_at(-x));
                return;
            end
        end

        if x > 1
            y = interval_reciprocal([x, x]);
        else
            y = [x, x];
        end
        y = interval_divide(y, interval_add([1.0, 1.0], interval_sqrt(interval_add([1.0, 1.0], interval_square(y)))));
        y = interval_divide(y, interval_add([1.0, 1.0], interval_sqrt(interval_add([1.0, 1.0], interval_square(y)))));
        sum = [0.0, 1.0];
        for k = RISING_BOUNDS_ARC_TERMS - 1:-1:0
            sum = interval_subtract(interval_reciprocal(interval_of(2 * k + 1)), ...
                    interval_multiply(interval_square(y), sum));
        end

        if x > 1
            out = interval_subtract(interval_multiply(interval_pi(), [0.5, 0.5]), ...
                    interval_multiply(interval_multiply(y, sum), [4.0, 4.0]));
        else
            out = interval_multiply(interval_multiply(y, sum), [4.0, 4.0]);
        end
    end
%@ function rising_bounds_hyperbolic_tangent_at
    function out = rising_bounds_hyperbolic_tangent_at(x)
        if x <= 0
            if x == 0
                out = [0.0, 0.0];
                return;
            else
                out = interval_negate(rising_bounds_hyperbolic_tangent_at(-x));
                return;
            end
        end

        fall = interval_exp(interval_of(-2 * x));
        if x < 1
            top = interval_multiply(interval_exp_moment(interval_of(-2 * x), 1, 1), interval_of(2 * x));
        else
            top = interval_subtract([1.0, 1.0], fall);
        end
        out = interval_within(interval_divide(top, interval_add([1.0, 1.0], fall)), 0.0, 1.0);
    end
%@ function rising_bounds_lambert_at
    function out = rising_bounds_lambert_at(x)
        if x < -0.36787944117144
            guess = -1.0;
        else
            guess = lambert_w(x);
        end
        margin = RISING_BOUNDS_FIRST_MARGIN * abs(guess) + 1e-280;
        while margin < 1
            low = most(guess - margin, -1.0);
            high = guess + margin;
            if (low == -1 || high_of(interval_multiply([low, low], interval_exp([low, low]))) <= x) ...
                    && low_of(interval_multiply([high, high], interval_exp([high, high]))) >= x
                out = [low, high];
                return;
            end

            margin = margin * RISING_BOUNDS_WIDENING;
        end

        out = [-1.0, Inf];
    end
%@ function rising_bounds_normal_inverse_at
    function out = rising_bounds_normal_inverse_at(p)
        if p > 0.5
            out = interval_negate(rising_bounds_normal_inverse_at(1 - p));
            return;
        end

        guess = normal_inverse(p);
        margin = RISING_BOUNDS_FIRST_MARGIN * (1 - guess);
        while margin < 1
            if high_of(interval_normal_cdf(interval_of(guess - margin))) <= p ...
                    && low_of(interval_normal_cdf(interval_of(guess + margin))) >= p
                out = [guess - margin, guess + margin];
                return;
            end

            margin = margin * RISING_BOUNDS_WIDENING;
        end

        out = [-Inf, 0.0];
    end
%@ overview Branches
    % ---- Branches ----
    % The tree of a branch and bound over a table. Each branch adds one restriction to its parent's, as the ledger
    % describes them, and one on a shared decision has -1 for its item.
%@ field branches_parents
    branches_parents = zeros(1, 0);
%@ field branches_items
    branches_items = zeros(1, 0);
%@ field branches_decisions
    branches_decisions = zeros(1, 0);
%@ field branches_lows
    branches_lows = zeros(1, 0);
%@ field branches_highs
    branches_highs = zeros(1, 0);
%@ field branches_prices
    branches_prices = zeros(1, 0);
%@ field branches_estimates
    % What each branch is thought to hold at best; NaN once it is closed or cut.
    branches_estimates = zeros(1, 0);
%@ field branches_count
    branches_count = 0;
%@ field branches_root
    % The ranges of the shared decisions at the root.
    branches_root = cell(1, MODEL_SHARED_DECISIONS);
%@ field branches_box
    % Their ranges in the branch that was entered.
    branches_box = cell(1, MODEL_SHARED_DECISIONS);
%@ function branches_add
    % Adds a branch, which starts from the prices in hand.
    function branches_add(parent, item, decision, low, high, estimate)
        if numel(branches_parents) < branches_count + 1
            branches_parents(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_items) < branches_count + 1
            branches_items(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_decisions) < branches_count + 1
            branches_decisions(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_lows) < branches_count + 1
            branches_lows(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_highs) < branches_count + 1
            branches_highs(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_estimates) < branches_count + 1
            branches_estimates(2 * (branches_count + 1)) = 0;
        end
        if numel(branches_prices) < (branches_count + 1) * MODEL_LIMITS + 1
            branches_prices(2 * ((branches_count + 1) * MODEL_LIMITS + 1)) = 0;
        end
        branches_parents(branches_count + 1) = parent;
        branches_items(branches_count + 1) = item;
        branches_decisions(branches_count + 1) = decision;
        branches_lows(branches_count + 1) = low;
        branches_highs(branches_count + 1) = high;
        branches_estimates(branches_count + 1) = estimate;
        for j = 0:MODEL_LIMITS - 1
            branches_prices(branches_count * MODEL_LIMITS + j + 1) = ledger_price_of(j);
        end

        branches_count = branches_count + 1;
    end
%@ function branches_next
    % The open branch that promises most, or -1.
    function out = branches_next()
        next = -1;
        for branch = 0:branches_count - 1
            is_open = ~isnan(branches_estimates(branch + 1));
            if is_open && (next < 0 || branches_estimates(branch + 1) > branches_estimates(next + 1))
                next = branch;
            end
        end

        out = next;
    end
%@ function branches_enter
    % Puts a branch's restrictions and prices in the ledger.
    function branches_enter(branch)
        branches_box(1:MODEL_SHARED_DECISIONS) = branches_root(1:MODEL_SHARED_DECISIONS);
        for j = 0:MODEL_LIMITS - 1
            ledger_set_price(j, branches_prices(branch * MODEL_LIMITS + j + 1));
        end

        count = 0;
        step = branch;
        while step > 0
            if branches_items(step + 1) < 0
                branches_box{branches_decisions(step + 1) ...
                        + 1} = interval_within(branches_box{branches_decisions(step + 1) + 1}, ...
                        branches_lows(step + 1), branches_highs(step + 1));
            else
                if numel(ledger_restricted_items) < count + 1
                    ledger_restricted_items(2 * (count + 1)) = 0;
                end
                if numel(ledger_restricted_decisions) < count + 1
                    ledger_restricted_decisions(2 * (count + 1)) = 0;
                end
                if numel(ledger_restricted_lows) < count + 1
                    ledger_restricted_lows(2 * (count + 1)) = 0;
                end
                if numel(ledger_restricted_highs) < count + 1
                    ledger_restricted_highs(2 * (count + 1)) = 0;
                end
                ledger_restricted_items(count + 1) = branches_items(step + 1);
                ledger_restricted_decisions(count + 1) = branches_decisions(step + 1);
                ledger_restricted_lows(count + 1) = branches_lows(step + 1);
                ledger_restricted_highs(count + 1) = branches_highs(step + 1);
                count = count + 1;
            end

            step = branches_parents(step + 1);
        end

        ledger_restrictions = count;
    end
%@ overview ItemSolver
    % ---- ItemSolver ----
    % Solves one item at the ledger's prices, over its own cases and tiers. Every item has the same compiled problem,
    % with its own row of the table for parameters.
%@ constant ITEM_SOLVER_TRACE
    % What keeps a plan off a strict limit whose terms are all 0.
    ITEM_SOLVER_TRACE = 1e-200;
%@ whole ITEM_SOLVER_HASTY_SHARE
    % The proof of a climb's peak may take this share of the budget.
    ITEM_SOLVER_HASTY_SHARE = 8;
%@ whole ITEM_SOLVER_MOST_DECADES
    % A point that has run off comes back by at most so many powers of ten, and no nearer than this.
    ITEM_SOLVER_MOST_DECADES = 40;
%@ constant ITEM_SOLVER_NEAREST_RETURN
    ITEM_SOLVER_NEAREST_RETURN = 1000.0;
%@ field item_solver_point
    item_solver_point = zeros(1, MODEL_DECISIONS);
%@ field item_solver_outputs
    item_solver_outputs = zeros(1, 1 + 2 * MODEL_LIMITS + MODEL_REPORTS + MODEL_SUMS);
%@ function item_solver_take
    % Takes up an item's parameters. Returns the first assumption that they break, or -1.
    function out = item_solver_take(item)
        domain_constants(1:MODEL_PARAMETERS) = ledger_parameters(1:MODEL_PARAMETERS);
        for c = 0:MODEL_COLUMNS - 1
            domain_constants(MODEL_COLUMN_PLACE(c + 1) + 1) = ledger_table(item * MODEL_COLUMNS + c + 1);
        end

        first = MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + MODEL_LIMITS;
        for i = 0:MODEL_SHARED_DECISIONS - 1
            domain_constants(first + i + 1) = ledger_charges(item * MODEL_SHARED_DECISIONS + i + 1);
        end

        out = search_prepare();
    end
%@ function item_solver_solve
    % Writes the item's row of the plan in hand.
    function item_solver_solve(item, scrutiny)
        item_solver_take(item);
        item_solver_restrict(item);
        row = ledger_row(LEDGER_CURRENT, item);
        if scrutiny == SCRUTINY_EVALUATE
            item_solver_evaluate(row);
            return;
        end

        % A proof looks everywhere, so a search comes first only where a climb's peak cannot be proved.
        can_climb = scrutiny ~= SCRUTINY_SEARCH;
        for i = 0:N - 1
            item_solver_point(i + 1) = ledger_starts(item * N + i + 1);
            can_climb = can_climb && ~isnan(item_solver_point(i + 1));
        end

        is_done = can_climb && search_solve_from(item_solver_point);
        if is_done && scrutiny == SCRUTINY_PROVE
            item_solver_certify(floor(ledger_budget / ITEM_SOLVER_HASTY_SHARE));
            is_done = certifier_is_proved && certifier_is_everywhere;
        end

        if ~is_done
            search_solve_fully();
            if scrutiny == SCRUTINY_PROVE
                item_solver_certify(ledger_budget);
            end
        end

        if scrutiny == SCRUTINY_PROVE
            item_solver_record_proof(item);
        end

        piece = optima_best;
        is_modest = optima_status(piece + 1) == SOLVE_STATUS_OPTIMAL;
        for i = 0:N - 1
            item_solver_point(i + 1) = optima_near(piece * N + i + 1);
            is_modest = is_modest && abs(item_solver_point(i + 1)) < TOLERANCE_RUNAWAY;
        end

        for i = 0:N - 1
            if is_modest
                ledger_starts(item * N + i + 1) = item_solver_point(i + 1);
            end
        end

        value = optima_value(piece + 1);
        runs_off = value > -Inf && ~optima_has_point(piece);
        if runs_off
            priced = Inf;
        else
            priced = value;
        end
        if value > -Inf
            found = piece;
        else
            found = -1;
        end
        if optima_status(piece + 1) == SOLVE_STATUS_SUPREMUM
            item_solver_come_back(piece, priced);
        end

        if optima_status(piece + 1) == SOLVE_STATUS_SUPREMUM
            ledger_plans(row + N + LEDGER_APPROACHED_PLACE + 1) = 1.0;
        else
            ledger_plans(row + N + LEDGER_APPROACHED_PLACE + 1) = 0.0;
        end
        item_solver_record(row, found, priced);
    end
%@ function item_solver_report
    % Works out an item's results at its row of the best plan, with the sums as they stand.
    function item_solver_report(item)
        item_solver_take(item);
        row = ledger_row(LEDGER_BEST, item);
        for i = 0:N - 1
            item_solver_point(i + 1) = ledger_plans(row + i + 1);
        end

        piece = fix(most(ledger_plans(row + N + LEDGER_PIECE_PLACE + 1), 0.0));
        item_solver_outputs = model_outputs(2 * MODEL_PIECE_REGION(piece + 1) + 1, domain_constants, ...
                item_solver_point, item_solver_outputs);
        for k = 0:MODEL_REPORTS + MODEL_SUMS - 1
            ledger_results(item * (MODEL_REPORTS + MODEL_SUMS) + k + 1) = item_solver_outputs(k + 1);
        end
    end
%@ function item_solver_range_of
    % The hull of a decision's ranges in an item's pieces.
    function out = item_solver_range_of(item, decision)
        item_solver_take(item);
        item_solver_restrict(item);
        range = interval_empty();
        for piece = 0:MODEL_PIECES - 1
            if domain_enter(piece, search_held)
                range = interval_hull(range, [domain_low(decision + 1), domain_high(decision + 1)]);
            end
        end

        out = range;
    end
%@ function item_solver_restrict
    function item_solver_restrict(item)
        domain_is_restricted = true;
        for i = 0:N - 1
            search_held(i + 1) = ledger_held(item * N + i + 1);
            if i < MODEL_SHARED_DECISIONS
                domain_window{i + 1} = ledger_shared{i + 1};
            else
                domain_window{i + 1} = interval_entire();
            end
        end

        for piece = 0:MODEL_PIECES - 1
            domain_is_barred(piece + 1) = false;
        end

        for k = 0:ledger_restrictions - 1
            i = ledger_restricted_decisions(k + 1);
            if ledger_restricted_items(k + 1) == item && i >= 0
                domain_window{i + 1} = interval_within(domain_window{i + 1}, ledger_restricted_lows(k + 1), ...
                        ledger_restricted_highs(k + 1));
            elseif ledger_restricted_items(k + 1) == item
                for piece = 0:MODEL_PIECES - 1
                    is_named = piece == ledger_restricted_lows(k + 1);
                    domain_is_barred(piece + 1) = domain_is_barred(piece + 1) ...
                            || is_named == (ledger_restricted_highs(k + 1) < 0);
                end
            end
        end
    end
%@ function item_solver_evaluate
    function item_solver_evaluate(row)
        for i = 0:N - 1
            item_solver_point(i + 1) = ledger_plans(row + i + 1);
        end

        found = -1;
        for piece = 0:MODEL_PIECES - 1
            if search_is_better_at(piece, item_solver_point, found < 0)
                found = piece;
            end
        end

        item_solver_record(row, found, search_evaluation(1));
    end
%@ function item_solver_come_back
    % Far out, the rounding of a demand that should be 0 can swamp the item's share. The point then comes back to where
    % that share is nearest to its limit.
    function item_solver_come_back(piece, limit)
        for i = MODEL_SHARED_DECISIONS:N - 1
            nearest = item_solver_point(i + 1);
            least_ = item_solver_miss_at(piece, limit);
            if least_ > TOLERANCE_GAP * abs(limit) + TOLERANCE_NOISE && isnan(search_held(i + 1))
                steps = ITEM_SOLVER_MOST_DECADES;
            else
                steps = 0;
            end
            for step = 0:steps - 1
                item_solver_point(i + 1) = floor(item_solver_point(i + 1) / 10);
                if abs(item_solver_point(i + 1)) > ITEM_SOLVER_NEAREST_RETURN && item_solver_miss_at(piece, limit) ...
                        < least_ && item_solver_is_in_region(piece)
                    nearest = item_solver_point(i + 1);
                    least_ = item_solver_miss_at(piece, limit);
                end
            end

            item_solver_point(i + 1) = nearest;
        end
    end
%@ function item_solver_miss_at
    % How far the item's priced value at the point is from what the search found.
    function out = item_solver_miss_at(piece, priced)
        item_solver_outputs = model_outputs(2 * MODEL_PIECE_REGION(piece + 1), domain_constants, item_solver_point, ...
                item_solver_outputs);
        value = ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE + 1) * item_solver_outputs(1);
        for j = 0:MODEL_LIMITS - 1
            value = value - (ledger_price_of(j) * item_solver_outputs(1 + 2 * j + 1));
        end

        for i = 0:MODEL_SHARED_DECISIONS - 1
            value = value - (domain_constants(MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + MODEL_LIMITS + i + 1) ...
                    * item_solver_point(i + 1));
        end

        out = abs(value - priced);
    end
%@ function item_solver_is_in_region
    function out = item_solver_is_in_region(piece)
        is_in = false;
        for other = 0:MODEL_PIECES - 1
            is_in = is_in || (MODEL_PIECE_REGION(other + 1) == MODEL_PIECE_REGION(piece + 1) ...
                    && search_is_better_at(other, item_solver_point, true));
        end

        out = is_in;
    end
%@ function item_solver_record
    function item_solver_record(row, piece, priced)
        if piece >= 0
            item_solver_outputs = model_outputs(2 * MODEL_PIECE_REGION(piece + 1), domain_constants, ...
                    item_solver_point, item_solver_outputs);
        end

        for j = 0:MODEL_LIMITS - 1
            if MODEL_LIMIT_RELATION(j + 1) == RELATION_BELOW
                item_solver_outputs(1 + 2 * j + 1) = item_solver_outputs(1 + 2 * j + 1) ...
                        + (LEDGER_STRICT_MARGIN * item_solver_outputs(2 + 2 * j + 1) + ITEM_SOLVER_TRACE);
            end
        end

        for i = 0:N - 1
            ledger_plans(row + i + 1) = item_solver_point(i + 1);
        end

        ledger_plans(row + N + LEDGER_PIECE_PLACE + 1) = piece;
        if piece >= 0
            ledger_plans(row + N + LEDGER_PRICED_PLACE + 1) = priced;
        else
            ledger_plans(row + N + LEDGER_PRICED_PLACE + 1) = -Inf;
        end
        for k = 0:2 * MODEL_LIMITS
            if piece >= 0
                ledger_plans(row + N + LEDGER_VALUE_PLACE + k + 1) = item_solver_outputs(k + 1);
            else
                ledger_plans(row + N + LEDGER_VALUE_PLACE + k + 1) = NaN;
            end
        end
    end
%@ function item_solver_certify
    function item_solver_certify(budget)
        certifier_allowance = ledger_allowance;
        certifier_conclude(budget, true);
    end
%@ function item_solver_record_proof
    function item_solver_record_proof(item)
        is_empty = true;
        is_open = ~optima_has_point(optima_best);
        for piece = 0:MODEL_PIECES - 1
            is_empty = is_empty && optima_status(piece + 1) == SOLVE_STATUS_INFEASIBLE;
        end

        if is_empty
            ledger_bounds(item + 1) = -Inf;
        elseif is_open
            ledger_bounds(item + 1) = Inf;
        else
            ledger_bounds(item + 1) = certifier_bound;
        end
        if is_open
            count = 0;
        else
            count = N;
        end
        for i = 0:count - 1
            extent = certifier_extent{i + 1};
            covered = certifier_covered{i + 1};
            if covered(1) > extent(1)
                low = covered(1);
            else
                low = -Inf;
            end
            if covered(2) < extent(2)
                high = covered(2);
            else
                high = Inf;
            end
            ledger_extents{item * N + i + 1} = interval_hull(ledger_extents{item * N + i + 1}, extent);
            ledger_covered{item * N + i + 1} = interval_within(ledger_covered{item * N + i + 1}, low, high);
        end
    end
%@ whole SCRUTINY_EVALUATE
    % Its point is only evaluated.
    SCRUTINY_EVALUATE = 0;
%@ whole SCRUTINY_CLIMB
    % It climbs from its last point.
    SCRUTINY_CLIMB = 1;
%@ whole SCRUTINY_SEARCH
    SCRUTINY_SEARCH = 2;
%@ whole SCRUTINY_PROVE
    SCRUTINY_PROVE = 3;
%@ overview Ledger
    % ---- Ledger ----
    % What the solvers of all items share: the table, the prices, the restrictions of a branch, and the plans.
    % The parameters of an item's problem are the model's, then those named below. A plan has a row for each item: its
    % decisions, then the places named below.
%@ whole LEDGER_WEIGHT_PLACE
    % After the model's parameters: the number of items, the weight of the objective, the price of each limit, the price
    % of each shared decision, and the value of each sum.
    LEDGER_WEIGHT_PLACE = 1;
%@ whole LEDGER_FIRST_PRICE
    LEDGER_FIRST_PRICE = 2;
%@ whole LEDGER_PIECE_PLACE
    % After the decisions: the piece, or -1 with no point; the best value less the prices; 1 if that is only approached;
    % the item's share of the objective; and for each limit, its share of the excess and the size of its terms.
    LEDGER_PIECE_PLACE = 0;
%@ whole LEDGER_PRICED_PLACE
    LEDGER_PRICED_PLACE = 1;
%@ whole LEDGER_APPROACHED_PLACE
    LEDGER_APPROACHED_PLACE = 2;
%@ whole LEDGER_VALUE_PLACE
    LEDGER_VALUE_PLACE = 3;
%@ whole LEDGER_FIRST_USE
    LEDGER_FIRST_USE = 4;
%@ constant LEDGER_STRICT_MARGIN
    % A plan stays this share inside a strict limit. The proofs take the limit as it is.
    LEDGER_STRICT_MARGIN = 1e-10;
%@ whole LEDGER_CURRENT
    % The plan in hand, the best that is feasible, and then two for each limit, on either side of its price.
    LEDGER_CURRENT = 0;
%@ whole LEDGER_BEST
    LEDGER_BEST = 1;
%@ whole LEDGER_FIRST_SIDE
    LEDGER_FIRST_SIDE = 2;
%@ whole WIDTH
    WIDTH = MODEL_DECISIONS + LEDGER_FIRST_USE + 2 * MODEL_LIMITS;
%@ field ledger_parameters
    % The caller writes the model's own.
    ledger_parameters = zeros(1, MODEL_PARAMETERS);
%@ field ledger_table
    % For each item, its value in each column. The caller writes it.
    ledger_table = zeros(1, MODEL_ITEMS * MODEL_COLUMNS);
%@ field ledger_held
    % For each item, each decision's fixed value or NaN. The caller writes it.
    ledger_held = zeros(1, MODEL_ITEMS * MODEL_DECISIONS);
%@ field ledger_plans
    ledger_plans = zeros(1, (LEDGER_FIRST_SIDE + 2 * MODEL_LIMITS) * MODEL_ITEMS * (MODEL_DECISIONS ...
            + LEDGER_FIRST_USE + 2 * MODEL_LIMITS));
%@ field ledger_starts
    % For each item, where its next climb starts; NaN if it has no such point.
    ledger_starts = zeros(1, MODEL_ITEMS * MODEL_DECISIONS);
%@ field ledger_charges
    % For each item, what it is charged for each shared decision.
    ledger_charges = zeros(1, MODEL_ITEMS * MODEL_SHARED_DECISIONS);
%@ field ledger_bounds
    % For each item, the last proved bound on its priced value.
    ledger_bounds = zeros(1, MODEL_ITEMS);
%@ field ledger_extents
    % For each item and decision, the range that proofs have met, and the part that all of them covered.
    ledger_extents = cell(1, MODEL_ITEMS * MODEL_DECISIONS);
%@ field ledger_covered
    ledger_covered = cell(1, MODEL_ITEMS * MODEL_DECISIONS);
%@ field ledger_results
    % For each item, its reports at the best plan, and then its term of each sum.
    ledger_results = zeros(1, MODEL_ITEMS * (MODEL_REPORTS + MODEL_SUMS));
%@ field ledger_shared
    % The range that each shared decision has in this pass.
    ledger_shared = cell(1, MODEL_SHARED_DECISIONS);
%@ field ledger_restricted_items
    % The restrictions of the branch in hand. One on a decision has its range. Otherwise the decision is -1, and the
    % range is a piece twice if the item must lie in it, or a piece and -1 if it must not.
    ledger_restricted_items = zeros(1, 0);
%@ field ledger_restricted_decisions
    ledger_restricted_decisions = zeros(1, 0);
%@ field ledger_restricted_lows
    ledger_restricted_lows = zeros(1, 0);
%@ field ledger_restricted_highs
    ledger_restricted_highs = zeros(1, 0);
%@ field ledger_restrictions
    ledger_restrictions = 0;
%@ field ledger_allowance
    % How far each item's proved bound may lie above its best value.
    ledger_allowance = 0;
%@ field ledger_budget
    ledger_budget = 0;
%@ function ledger_row
    % Where an item's row of a plan starts.
    function out = ledger_row(plan, item)
        out = (plan * MODEL_ITEMS + item) * WIDTH;
    end
%@ function ledger_at
    % One of the places after an item's decisions.
    function out = ledger_at(plan, item, place)
        out = ledger_plans(ledger_row(plan, item) + MODEL_DECISIONS + place + 1);
    end
%@ function ledger_total
    % That place added over the items, with what rounding loses added back.
    function out = ledger_total(plan, place)
        sum = 0.0;
        lost = 0.0;
        for item = 0:MODEL_ITEMS - 1
            term = ledger_at(plan, item, place);
            next = sum + term;
            if abs(sum) >= abs(term)
                lost = lost + (sum - next + term);
            else
                lost = lost + (term - next + sum);
            end
            sum = next;
        end

        if isfinite(sum)
            out = sum + lost;
        else
            out = sum;
        end
    end
%@ function ledger_copy
    function ledger_copy(from, to)
        for k = 0:MODEL_ITEMS * WIDTH - 1
            ledger_plans(ledger_row(to, 0) + k + 1) = ledger_plans(ledger_row(from, 0) + k + 1);
        end
    end
%@ function ledger_meets
    % Whether a plan uses up a limit, to within this share.
    function out = ledger_meets(plan, limit, share)
        out = ledger_total(plan, LEDGER_FIRST_USE + 2 * limit) >= -share * ledger_total(plan, LEDGER_FIRST_USE ...
                + 2 * limit + 1);
    end
%@ function ledger_price_of
    function out = ledger_price_of(limit)
        out = ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + limit + 1);
    end
%@ function ledger_set_price
    function ledger_set_price(limit, price)
        ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + limit + 1) = price;
    end
%@ overview Planner
    % ---- Planner ----
    % Finds and proves the best plan for a table of items that share limits and a few decisions.
    % The objective and each limit are sums with one share for each item. The Pricer prices the limits, after which the
    % ItemSolver takes each item alone. Over a box of shared decisions, each item may choose its own values of them, and
    % is charged its own slope for that. The items' proved bounds then add up to a bound on every plan of the box. Where
    % that leaves a gap, the Branches cut the box, or part the two choices of an item that jumps at the price.
%@ constant PLANNER_BRANCH_SHARE
    % Of the allowed gap, a branch may use this share, and the proofs of its items the next.
    PLANNER_BRANCH_SHARE = 0.4;
%@ constant PLANNER_PROOF_SHARE
    PLANNER_PROOF_SHARE = 0.5;
%@ constant PLANNER_MOST_PASSES
    % Branching stops after so many passes of climbs, which are fewer in a larger table, or after so many branches. At
    % twice that work, the root's bound stands for the branches that are still open.
    PLANNER_MOST_PASSES = 100000.0;
%@ constant PLANNER_LEAST_PASSES
    PLANNER_LEAST_PASSES = 300.0;
%@ constant PLANNER_MOST_WORK
    PLANNER_MOST_WORK = 2500000.0;
%@ whole PLANNER_MOST_BRANCHES
    PLANNER_MOST_BRANCHES = 4000;
%@ whole PLANNER_MOST_RETRIES
    PLANNER_MOST_RETRIES = 3;
%@ whole PLANNER_MANY_ITEMS
    PLANNER_MANY_ITEMS = 100;
%@ constant PLANNER_REACH
    % An unbounded shared decision is covered to this many times its first estimate.
    PLANNER_REACH = 10000.0;
%@ constant PLANNER_WIDE_RATIO
    PLANNER_WIDE_RATIO = 4.0;
%@ constant PLANNER_SETTLED_STEP
    PLANNER_SETTLED_STEP = 1e-08;
%@ whole PLANNER_MOST_POLISHES
    PLANNER_MOST_POLISHES = 400;
%@ constant PLANNER_ENDLESS
    % An item whose share grows to this as a decision runs off has no bound.
    PLANNER_ENDLESS = 100000000000000.0;
%@ whole PLANNER_SUM_ROUNDS
    % Sums may be nested this deep.
    PLANNER_SUM_ROUNDS = 3;
%@ whole SHARED
    SHARED = MODEL_SHARED_DECISIONS;
%@ field planner_centre
    planner_centre = zeros(1, MODEL_SHARED_DECISIONS);
%@ field planner_scales
    planner_scales = zeros(1, MODEL_SHARED_DECISIONS);
%@ field planner_slopes
    planner_slopes = zeros(1, MODEL_ITEMS * MODEL_SHARED_DECISIONS);
%@ field planner_ranges
    planner_ranges = cell(1, MODEL_SHARED_DECISIONS);
%@ field planner_is_unbounded
    planner_is_unbounded = false;
%@ field planner_status
    planner_status = 0;
%@ field planner_bound
    % No feasible plan in the covered ranges is better; infinite if nothing is known.
    planner_bound = 0;
%@ field planner_is_proved
    planner_is_proved = false;
%@ field planner_is_everywhere
    planner_is_everywhere = false;
%@ field planner_faulty_item
    % The item that breaks an assumption or has no feasible point, or -1.
    planner_faulty_item = 0;
%@ field planner_unmet_limit
    % The limit that no plan keeps, or -1.
    planner_unmet_limit = 0;
%@ function planner_prepare
    % Takes up the ledger's table. Returns the first assumption that an item breaks, or -1.
    function out = planner_prepare()
        ledger_parameters(MODEL_MODEL_PARAMETERS + 1) = MODEL_ITEMS;
        ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE + 1) = 1.0;
        ledger_restrictions = 0;
        planner_add_up_sums();
        for item = 0:MODEL_ITEMS - 1
            broken = item_solver_take(item);
            if broken >= 0
                planner_faulty_item = item;
                out = broken;
                return;
            end
        end

        out = -1;
    end
%@ function planner_run
    % Solves the prepared table. The budget is that of one item's proof.
    function planner_run(budget, wants_proof)
        planner_begin(budget);
        if SHARED > 0
            planner_place_root();
        elseif MODEL_ITEMS > PLANNER_MANY_ITEMS
            % Items are mostly alike, so the first one's best point is where the others start to climb.
            item_solver_solve(0, SCRUTINY_SEARCH);
            for k = N:MODEL_ITEMS * N - 1
                ledger_starts(k + 1) = ledger_starts(mod(k, N) + 1);
            end
        end

        branches_add(0, -1, 0, 0.0, 0.0, Inf);
        branch = 0;
        while branch >= 0 && ~planner_is_unbounded
            planner_visit(branch, wants_proof);
            branch = branches_next();
            if branch >= 0 && pricer_work > 2 * planner_allowed_work()
                planner_visit(0, wants_proof);
                break;
            end
        end

        if SHARED > 0 && isfinite(pricer_best_value)
            planner_polish(0.001, PLANNER_SETTLED_STEP);
        end

        planner_conclude(wants_proof);
    end
%@ function planner_begin
    function planner_begin(budget)
        ledger_budget = budget;
        pricer_best_value = -Inf;
        pricer_work = 0.0;
        pricer_has_peaks = false;
        branches_count = 0;
        planner_bound = -Inf;
        planner_faulty_item = -1;
        planner_unmet_limit = -1;
        planner_is_unbounded = false;
        for j = 0:MODEL_LIMITS - 1
            ledger_set_price(j, 0.0);
        end

        for k = 0:MODEL_ITEMS * N - 1
            ledger_starts(k + 1) = NaN;
            ledger_extents{k + 1} = interval_empty();
            ledger_covered{k + 1} = interval_entire();
        end
    end
%@ function planner_add_up_sums
    % Before there is a plan, this gives the sums that use no decision.
    function planner_add_up_sums()
        first = MODEL_PARAMETERS - MODEL_SUMS;
        outputs = MODEL_REPORTS + MODEL_SUMS;
        if MODEL_SUMS > 0
            rounds = PLANNER_SUM_ROUNDS;
        else
            rounds = 1;
        end
        for round = 0:rounds - 1
            for item = 0:MODEL_ITEMS - 1
                item_solver_report(item);
            end

            is_changed = false;
            for k = 0:MODEL_SUMS - 1
                sum = 0.0;
                for item = 0:MODEL_ITEMS - 1
                    sum = sum + ledger_results(item * outputs + MODEL_REPORTS + k + 1);
                end

                is_changed = is_changed || sum ~= ledger_parameters(first + k + 1);
                ledger_parameters(first + k + 1) = sum;
            end

            if ~is_changed
                break;
            end
        end
    end
%@ function planner_slack
    function out = planner_slack()
        if isfinite(pricer_best_value)
            out = TOLERANCE_GAP * abs(pricer_best_value) + TOLERANCE_NOISE * planner_sizes();
        else
            out = 0.0;
        end
    end
%@ function planner_allowed_work
    function out = planner_allowed_work()
        out = least(PLANNER_MOST_PASSES * MODEL_ITEMS, PLANNER_MOST_WORK) + PLANNER_LEAST_PASSES * MODEL_ITEMS;
    end
%@ function planner_sizes
    function out = planner_sizes()
        sum = 0.0;
        for item = 0:MODEL_ITEMS - 1
            sum = sum + abs(ledger_at(LEDGER_BEST, item, LEDGER_VALUE_PLACE));
        end

        out = sum;
    end
%@ function planner_place_root
    % The search starts from the geometric mean of what the items would choose for themselves.
    function planner_place_root()
        planner_clear_charges();
        for i = 0:SHARED - 1
            ledger_shared{i + 1} = interval_entire();
        end

        pricer_pass(SCRUTINY_SEARCH);
        for i = 0:SHARED - 1
            range = interval_entire();
            sum = 0.0;
            count = 0.0;
            for item = 0:MODEL_ITEMS - 1
                own = abs(ledger_starts(item * N + i + 1));
                range = interval_meet(range, item_solver_range_of(item, i));
                if own > 0
                    sum = sum + real_log(own);
                end
                if own > 0
                    count = count + 1;
                end
            end

            planner_ranges{i + 1} = range;
            if count > 0
                planner_scales(i + 1) = exp(sum / count);
            else
                planner_scales(i + 1) = 1.0;
            end
            planner_centre(i + 1) = planner_allowed(i, planner_scales(i + 1), range);
        end

        planner_settle_at_centre();
        if isfinite(pricer_best_value)
            planner_polish(0.5, 0.01);
        end

        for i = 0:SHARED - 1
            if isfinite(pricer_best_value)
                found = abs(ledger_plans(ledger_row(LEDGER_BEST, 0) + i + 1));
            else
                found = 0.0;
            end
            if found > 0
                planner_scales(i + 1) = found;
            end
            far = ceil(PLANNER_REACH * most(planner_scales(i + 1), abs(planner_centre(i + 1))));
            if isfinite(planner_ranges{i + 1}(1))
                low = planner_ranges{i + 1}(1);
            else
                low = -far;
            end
            if isfinite(planner_ranges{i + 1}(2))
                high = planner_ranges{i + 1}(2);
            else
                high = far;
            end
            branches_root{i + 1} = [low, high];
        end
    end
%@ function planner_allowed
    function out = planner_allowed(i, x, range)
        inside = least(most(x, range(1)), range(2));
        if MODEL_WHOLE(i + 1)
            out = floor(inside + 0.5);
        else
            out = inside;
        end
    end
%@ function planner_clear_charges
    function planner_clear_charges()
        for k = 0:MODEL_ITEMS * SHARED - 1
            ledger_charges(k + 1) = 0.0;
        end
    end
%@ function planner_settle_at_centre
    function planner_settle_at_centre()
        planner_clear_charges();
        for i = 0:SHARED - 1
            ledger_shared{i + 1} = interval_of(planner_centre(i + 1));
        end

        pricer_local_value = -Inf;
        pricer_settle();
    end
%@ function planner_polish
    % A pattern search on the shared decisions, from the best plan, in steps that are shares of their sizes.
    function planner_polish(first_step, last_step)
        ledger_restrictions = 0;
        step = first_step;
        for round = 0:PLANNER_MOST_POLISHES - 1
            before = pricer_best_value;
            for move = 0:2 * SHARED - 1
                for i = 0:SHARED - 1
                    planner_centre(i + 1) = ledger_plans(ledger_row(LEDGER_BEST, 0) + i + 1);
                end

                axis = floor(move / 2);
                if planner_centre(axis + 1) == 0
                    size = planner_scales(axis + 1);
                else
                    size = abs(planner_centre(axis + 1));
                end
                if MODEL_WHOLE(axis + 1)
                    length = most(1.0, step * size);
                else
                    length = step * size;
                end
                if mod(move, 2) == 0
                    moved = planner_centre(axis + 1) + length;
                else
                    moved = planner_centre(axis + 1) - length;
                end
                planner_centre(axis + 1) = planner_allowed(axis, moved, planner_ranges{axis + 1});
                planner_settle_at_centre();
            end

            if pricer_best_value > before
                step = step;
            else
                step = step / 3;
            end
            if step < last_step
                break;
            end
        end
    end
%@ function planner_visit
    function planner_visit(branch, wants_proof)
        inherited = branches_estimates(branch + 1);
        branches_estimates(branch + 1) = NaN;
        is_spent = pricer_work > planner_allowed_work() || branches_count > PLANNER_MOST_BRANCHES;
        if ~wants_proof && branch > 0 && (is_spent || inherited <= pricer_best_value + PLANNER_BRANCH_SHARE ...
                * planner_slack())
            planner_bound = Inf;
            return;
        end

        branches_enter(branch);
        for retry = 0:PLANNER_MOST_RETRIES
            at_centre = planner_estimate_at_centre();
            if SHARED > 0
                estimate = planner_estimate_over_box(SCRUTINY_SEARCH);
            else
                estimate = at_centre;
            end
            enough = pricer_best_value + PLANNER_BRANCH_SHARE * planner_slack();
            if pricer_unmet >= 0 && planner_is_ruled_out()
                return;
            end

            if estimate > enough && ~is_spent && planner_cut(branch, least(estimate, inherited), estimate - at_centre)
                return;
            end

            % A thorough look may show an item a better choice, from which the prices are settled again.
            if isfinite(estimate + enough)
                spare = most(enough - estimate, 0.0) / 2;
            else
                spare = 0.0;
            end
            ledger_allowance = (PLANNER_PROOF_SHARE * planner_slack() + spare) / MODEL_ITEMS;
            if wants_proof || estimate == -Inf
                scrutiny = SCRUTINY_PROVE;
            else
                scrutiny = SCRUTINY_SEARCH;
            end
            found = planner_estimate_over_box(scrutiny);
            if retry == PLANNER_MOST_RETRIES || ~(found > most(estimate, enough) + planner_slack() / 100)
                planner_is_unbounded = found == Inf && branch == 0 && SHARED == 0;
                if scrutiny == SCRUTINY_PROVE
                    planner_bound = most(planner_bound, planner_proved_bound());
                else
                    planner_bound = Inf;
                end
                return;
            end

            pricer_has_peaks = true;
        end
    end
%@ function planner_middle_of
    % The middle of a side that spans decades is that of its logarithm.
    function out = planner_middle_of(i)
        side = branches_box{i + 1};
        least_ = low_of(interval_abs(side));
        middle = interval_middle(side);
        if side(1) >= 0 && side(2) > PLANNER_WIDE_RATIO * least_
            if least_ > 0
                middle = real_sqrt(least_ * side(2));
            else
                middle = least(planner_scales(i + 1), side(2) / PLANNER_WIDE_RATIO);
            end
        end

        if MODEL_WHOLE(i + 1)
            out = floor(middle);
        else
            out = middle;
        end
    end
%@ function planner_estimate_at_centre
    % Also sets each item's charges to the slopes of its priced value across the box.
    function out = planner_estimate_at_centre()
        for i = 0:SHARED - 1
            planner_centre(i + 1) = planner_middle_of(i);
        end

        planner_settle_at_centre();
        dual = pricer_dual;
        for i = 0:SHARED - 1
            side = branches_box{i + 1};
            left = planner_allowed(i, planner_centre(i + 1) / 2 + side(1) / 2 - TOLERANCE_ROUNDING, side);
            right = planner_allowed(i, planner_centre(i + 1) / 2 + side(2) / 2, side);
            ledger_shared{i + 1} = [left, left];
            pricer_pass(SCRUTINY_CLIMB);
            for item = 0:MODEL_ITEMS - 1
                planner_slopes(item * SHARED + i + 1) = ledger_at(LEDGER_CURRENT, item, LEDGER_PRICED_PLACE);
            end

            ledger_shared{i + 1} = [right, right];
            pricer_pass(SCRUTINY_CLIMB);
            ledger_shared{i + 1} = interval_of(planner_centre(i + 1));
            if side(1) < 0
                size = most(low_of(interval_abs(side)), planner_scales(i + 1));
            else
                size = side(1);
            end
            is_narrow = interval_magnitude(side) <= PLANNER_WIDE_RATIO * size;
            for item = 0:MODEL_ITEMS - 1
                slope = (ledger_at(LEDGER_CURRENT, item, LEDGER_PRICED_PLACE) - planner_slopes(item * SHARED + i ...
                        + 1)) / (right - left);
                if is_narrow && isfinite(slope)
                    planner_slopes(item * SHARED + i + 1) = slope;
                else
                    planner_slopes(item * SHARED + i + 1) = 0.0;
                end
            end
        end

        ledger_charges(1:MODEL_ITEMS * SHARED) = planner_slopes(1:MODEL_ITEMS * SHARED);
        out = dual;
    end
%@ function planner_estimate_over_box
    function out = planner_estimate_over_box(scrutiny)
        ledger_shared(1:SHARED) = branches_box(1:SHARED);
        pricer_pass(scrutiny);
        if SHARED == 0
            pricer_offer(pricer_dual);
        end

        for item = 0:MODEL_ITEMS - 1
            if ledger_at(LEDGER_CURRENT, item, LEDGER_PIECE_PLACE) < 0
                planner_faulty_item = item;
                out = -Inf;
                return;
            end
        end

        out = pricer_dual + high_of(planner_refund());
    end
%@ function planner_refund
    % What the items were charged, at any one value of the shared decisions in the box.
    function out = planner_refund()
        refund = [0.0, 0.0];
        for i = 0:SHARED - 1
            rate = [0.0, 0.0];
            for item = 0:MODEL_ITEMS - 1
                rate = interval_add(rate, interval_of(ledger_charges(item * SHARED + i + 1)));
            end

            refund = interval_add(refund, interval_multiply(rate, branches_box{i + 1}));
        end

        out = refund;
    end
%@ function planner_proved_bound
    function out = planner_proved_bound()
        sum = planner_refund();
        is_open = false;
        for item = 0:MODEL_ITEMS - 1
            if ledger_bounds(item + 1) == -Inf
                out = -Inf;
                return;
            end

            is_open = is_open || ~isfinite(ledger_bounds(item + 1));
            sum = interval_add(sum, interval_of(ledger_bounds(item + 1)));
        end

        if is_open
            out = Inf;
        else
            out = sum(2);
        end
    end
%@ function planner_is_ruled_out
    % No plan keeps the limits if their excess, weighted by the prices, is proved positive whatever the items choose.
    function out = planner_is_ruled_out()
        largest = abs(ledger_price_of(pricer_unmet));
        for j = 0:MODEL_LIMITS - 1
            ledger_set_price(j, ledger_price_of(j) / largest);
        end

        planner_clear_charges();
        ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE + 1) = 0.0;
        ledger_shared(1:SHARED) = branches_box(1:SHARED);
        pricer_pass(SCRUTINY_SEARCH);
        is_out = pricer_dual < 0;
        if is_out
            ledger_allowance = least(-pricer_dual / 2 / MODEL_ITEMS, TOLERANCE_OVERFLOW);
            pricer_pass(SCRUTINY_PROVE);
            is_out = planner_proved_bound() < 0;
        end

        ledger_parameters(MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE + 1) = 1.0;
        planner_unmet_limit = pricer_unmet;
        out = is_out;
    end
%@ function planner_cut
    % False if there is nothing to cut. The spread is what the box adds to the estimate at its centre.
    function out = planner_cut(branch, estimate, spread)
        axis = -1;
        widest = PLANNER_SETTLED_STEP;
        for i = 0:SHARED - 1
            side = branches_box{i + 1};
            width = interval_width(side) / most(low_of(interval_abs(side)), planner_scales(i + 1));
            if width > widest
                axis = i;
            end
            widest = most(widest, width);
        end

        item = pricer_torn_item;
        decision = pricer_torn_decision;
        at = pricer_torn_at;
        if axis >= 0 && ~(item >= 0 && spread < (estimate - pricer_best_value) / 4)
            item = -1;
            decision = axis;
            at = planner_middle_of(axis);
        elseif item < 0
            out = false;
            return;
        end

        if decision < 0
            branches_add(branch, item, decision, at, at, estimate);
            branches_add(branch, item, decision, at, -1.0, estimate);
            out = true;
            return;
        end

        if MODEL_WHOLE(decision + 1)
            below = floor(at);
        else
            below = at;
        end
        if MODEL_WHOLE(decision + 1)
            above = below + 1;
        else
            above = at;
        end
        branches_add(branch, item, decision, -Inf, below, estimate);
        branches_add(branch, item, decision, above, Inf, estimate);
        out = true;
    end
%@ function planner_conclude
    function planner_conclude(wants_proof)
        has_plan = isfinite(pricer_best_value);
        if has_plan
            count = MODEL_ITEMS * N;
        else
            count = 0;
        end
        for k = 0:count - 1
            runs_off = abs(ledger_plans(ledger_row(LEDGER_BEST, floor(k / N)) + mod(k, N) + 1)) > TOLERANCE_RUNAWAY;
            planner_is_unbounded = planner_is_unbounded || (runs_off && pricer_best_value > PLANNER_ENDLESS ...
                    && ledger_at(LEDGER_BEST, floor(k / N), LEDGER_VALUE_PLACE) > PLANNER_ENDLESS);

            % Only an item's own search can tell a limit from slow growth.
            has_plan = has_plan && ~planner_is_unbounded && ~(runs_off && mod(k, N) < SHARED);
        end

        has_plan = has_plan && ~planner_is_unbounded;
        is_covered = true;
        for i = 0:SHARED - 1
            is_covered = is_covered && ~(branches_root{i + 1}(1) > planner_ranges{i + 1}(1) ...
                    || branches_root{i + 1}(2) < planner_ranges{i + 1}(2));
        end

        planner_is_proved = has_plan && wants_proof && planner_bound <= pricer_best_value + 0.99 * planner_slack();
        if has_plan
            planner_status = SOLVE_STATUS_OPTIMAL;
        elseif planner_is_unbounded
            planner_status = SOLVE_STATUS_UNBOUNDED;
        elseif planner_bound == -Inf && is_covered
            planner_status = SOLVE_STATUS_INFEASIBLE;
        else
            planner_status = SOLVE_STATUS_UNKNOWN;
        end
        if has_plan && wants_proof
            planner_bound = most(planner_bound, pricer_best_value);
        else
            planner_bound = Inf;
        end
        planner_is_everywhere = planner_is_proved;
        if ~has_plan
            return;
        end

        for k = 0:MODEL_ITEMS * N - 1
            i = mod(k, N);
            x = ledger_plans(ledger_row(LEDGER_BEST, floor(k / N)) + i + 1);
            if i < SHARED
                extent = planner_ranges{i + 1};
            else
                extent = interval_hull(ledger_extents{k + 1}, [x, x]);
            end
            if i < SHARED
                covered = branches_root{i + 1};
            else
                covered = interval_meet(extent, ledger_covered{k + 1});
            end
            ledger_covered{k + 1} = covered;
            planner_is_proved = planner_is_proved && covered(1) <= x && x <= covered(2);
            planner_is_everywhere = planner_is_everywhere && covered(1) == extent(1) && covered(2) == extent(2);

            % A search stops far out, or just short of an open end, where a value is only approached.
            is_approached = abs(x) > TOLERANCE_RUNAWAY || (x ~= 0 && abs(x) * TOLERANCE_RUNAWAY < 1);
            if is_approached
                planner_status = SOLVE_STATUS_SUPREMUM;
            end
        end

        is_open = ledger_total(LEDGER_BEST, LEDGER_APPROACHED_PLACE) > 0;
        if SHARED > 0
            close = PLANNER_SETTLED_STEP;
        else
            close = LEDGER_STRICT_MARGIN;
        end
        for j = 0:MODEL_LIMITS - 1
            is_open = is_open || (MODEL_LIMIT_RELATION(j + 1) == RELATION_BELOW && ledger_meets(LEDGER_BEST, j, ...
                    10 * close));
        end

        if is_open
            planner_status = SOLVE_STATUS_SUPREMUM;
        end

        planner_is_everywhere = planner_is_everywhere && planner_is_proved;
        planner_add_up_sums();
    end
%@ overview Pricer
    % ---- Pricer ----
    % Finds the prices at which the items, each choosing for itself, just keep to the shared limits. The sum of their
    % priced values is then the Lagrangian bound. That is convex in each price, so the prices are found one inside
    % another, each as the root of its limit's excess. Every feasible plan on the way is offered as the best.
%@ constant PRICER_KEPT
    % A limit is kept within this share of the size of its terms.
    PRICER_KEPT = 1e-12;
%@ constant PRICER_SETTLED_PRICE
    PRICER_SETTLED_PRICE = 1e-09;
%@ constant PRICER_FIRST_STRIDE
    PRICER_FIRST_STRIDE = 0.001;
%@ constant PRICER_GROWTH
    PRICER_GROWTH = 8.0;
%@ constant PRICER_FLAT_SHARE
    PRICER_FLAT_SHARE = 0.999;
%@ constant PRICER_HIGHEST_PRICE
    PRICER_HIGHEST_PRICE = 1e18;
%@ whole PRICER_MOST_STEPS
    PRICER_MOST_STEPS = 80;
%@ whole PRICER_SEARCH_WORK
    % About how many climbs take as long as one search, and one proof.
    PRICER_SEARCH_WORK = 10;
%@ whole PRICER_PROOF_WORK
    PRICER_PROOF_WORK = 20;
%@ whole PRICER_MOST_CLIMBED_STRIDES
    % A climb can stay on one of an item's peaks at any price. After so many strides, or once that has been seen in a
    % table that is not larger than this, the items are searched instead.
    PRICER_MOST_CLIMBED_STRIDES = 7;
%@ whole PRICER_MOST_SEARCHED_ITEMS
    PRICER_MOST_SEARCHED_ITEMS = 2000;
%@ whole M
    M = MODEL_LIMITS;
%@ field pricer_excesses
    % Each limit's excess in the last mixture of plans, and then on each side of each price.
    pricer_excesses = zeros(1, MODEL_LIMITS * (1 + 2 * MODEL_LIMITS));
%@ field pricer_sizes
    pricer_sizes = zeros(1, MODEL_LIMITS);
%@ field pricer_best_value
    % The value of the best feasible plan.
    pricer_best_value = 0;
%@ field pricer_best_prices
    % The prices at which each item would choose its part of that plan; NaN if there are none.
    pricer_best_prices = zeros(1, MODEL_LIMITS);
%@ field pricer_local_value
    % The best feasible value since the caller last reset it.
    pricer_local_value = 0;
%@ field pricer_dual
    % The priced value of the last pass.
    pricer_dual = 0;
%@ field pricer_unmet
    % A limit that no price could keep, or -1.
    pricer_unmet = 0;
%@ field pricer_work
    % The work done, in climbs of one item.
    pricer_work = 0;
%@ field pricer_torn_item
    % The item whose choice jumps most at a price, or -1, and how to part its two choices: by the first's piece if the
    % decision is -1, and else by a value between them.
    pricer_torn_item = 0;
%@ field pricer_torn_decision
    pricer_torn_decision = 0;
%@ field pricer_torn_at
    pricer_torn_at = 0;
%@ field pricer_has_peaks
    % Whether an item has been seen to have a better choice than the one it climbed to.
    pricer_has_peaks = false;
%@ field pricer_tear
    pricer_tear = 0;
%@ field pricer_is_far_out
    pricer_is_far_out = false;
%@ function pricer_settle
    % Sets the prices, and leaves a plan at them in hand.
    function pricer_settle()
        pricer_unmet = -1;
        pricer_is_far_out = false;
        pricer_torn_item = -1;
        pricer_tear = 0.0;
        pricer_settle_from(0);
    end
%@ function pricer_pass
    function pricer_pass(scrutiny)
        if scrutiny == SCRUTINY_PROVE
            weight = PRICER_PROOF_WORK;
        elseif scrutiny == SCRUTINY_SEARCH
            weight = PRICER_SEARCH_WORK;
        else
            weight = 1;
        end
        pricer_work = pricer_work + (weight * MODEL_ITEMS);
        own = MODEL_ITEMS;

        for item = 0:own - 1
            item_solver_solve(item, scrutiny);
        end

        pricer_dual = ledger_total(LEDGER_CURRENT, LEDGER_PRICED_PLACE);
    end
%@ function pricer_offer
    % Keeps the plan in hand if it is feasible and the best so far. The dual is that of its prices.
    function pricer_offer(dual)
        value = ledger_total(LEDGER_CURRENT, LEDGER_VALUE_PLACE);
        is_feasible = isfinite(value) && isfinite(pricer_dual);
        for j = 0:M - 1
            excess = ledger_total(LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j);
            pricer_sizes(j + 1) = ledger_total(LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j + 1);
            is_feasible = is_feasible && excess <= PRICER_KEPT * pricer_sizes(j + 1) ...
                    && (MODEL_LIMIT_RELATION(j + 1) ~= RELATION_EQUAL || excess >= -PRICER_KEPT * pricer_sizes(j + 1));
        end

        if is_feasible
            pricer_local_value = most(pricer_local_value, value);
        end
        earlier = pricer_best_value;
        is_better = is_feasible && value > pricer_best_value;
        if is_better
            pricer_best_value = value;
            ledger_copy(LEDGER_CURRENT, LEDGER_BEST);
        end

        % A price says nothing of the model if the plan falls short of its dual, or a branch hems a decision in.
        is_priced = abs(dual - value) <= TOLERANCE_GAP * abs(value);
        for k = 0:ledger_restrictions - 1
            decision = ledger_restricted_decisions(k + 1);
            is_priced = is_priced && (decision < 0 || MODEL_WHOLE(decision + 1));
        end

        is_equal = is_feasible && value >= pricer_best_value - PRICER_KEPT * abs(value);
        for j = 0:M - 1
            if is_equal && is_priced
                pricer_best_prices(j + 1) = ledger_price_of(j);
            elseif is_better && value - earlier > PRICER_KEPT * abs(value)
                pricer_best_prices(j + 1) = NaN;
            end
        end
    end
%@ function pricer_settle_from
    function pricer_settle_from(limit)
        if limit == M
            if pricer_is_far_out || (pricer_has_peaks && MODEL_ITEMS <= PRICER_MOST_SEARCHED_ITEMS)
                scrutiny = SCRUTINY_SEARCH;
            else
                scrutiny = SCRUTINY_CLIMB;
            end
            pricer_pass(scrutiny);
            pricer_offer(pricer_dual);
            for j = 0:M - 1
                pricer_excesses(j + 1) = ledger_total(LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j);
            end

            return;
        end

        % The excess falls as the price rises. Strides from the last price find one on each side of 0.
        if abs(ledger_price_of(limit)) < PRICER_HIGHEST_PRICE
            price = ledger_price_of(limit);
        else
            price = 0.0;
        end
        if MODEL_LIMIT_RELATION(limit + 1) == RELATION_EQUAL
            floor_ = -Inf;
        else
            floor_ = 0.0;
        end
        if price == 0
            stride = 1.0;
        else
            stride = PRICER_FIRST_STRIDE * abs(price);
        end
        low = -Inf;
        high = Inf;
        at_low = 0.0;
        at_high = 0.0;
        side = 0;
        for steps = 0:PRICER_MOST_STEPS - 1
            ledger_set_price(limit, price);
            pricer_settle_from(limit + 1);
            excess = pricer_excesses(limit + 1);
            if ~(abs(excess) > PRICER_KEPT * pricer_sizes(limit + 1)) || (excess < 0 && price == floor_)
                return;
            end

            % Where the excess is a step, halving does better than false position.
            if excess > 0
                is_flat = excess >= PRICER_FLAT_SHARE * at_low;
            else
                is_flat = excess <= PRICER_FLAT_SHARE * at_high;
            end
            if excess > 0
                if side > 0
                    at_high = at_high / 2;
                end
                low = price;
                at_low = excess;
                side = 1;
                pricer_remember(limit, 0);
            else
                if side < 0
                    at_low = at_low / 2;
                end
                high = price;
                at_high = excess;
                side = -1;
                pricer_remember(limit, 1);
            end

            if ~isfinite(high - low)
                if abs(price) > PRICER_HIGHEST_PRICE
                    pricer_unmet = limit;
                    return;
                end

                price = most(price + side * stride, floor_);
                stride = stride * PRICER_GROWTH;
                pricer_is_far_out = steps == PRICER_MOST_CLIMBED_STRIDES;
            elseif high - low <= PRICER_SETTLED_PRICE * abs(high + low)
                break;
            else
                % False position with the Illinois rule, but never hard against an end.
                if is_flat || mod(steps, 6) == 5
                    share = 0.5;
                else
                    share = at_low / (at_low - at_high);
                end
                price = low + (high - low) * least(most(share, PRICER_SETTLED_PRICE), 1 - PRICER_SETTLED_PRICE);
                if price > low && price < high
                    price = price;
                else
                    price = low / 2 + high / 2;
                end
            end
        end

        if isfinite(high - low)
            % On the low side an item may have run off.
            if ~isfinite(pricer_dual)
                ledger_set_price(limit, high);
                pricer_dual = ledger_total(LEDGER_FIRST_SIDE + 2 * limit + 1, LEDGER_PRICED_PLACE);
            end

            pricer_mix(limit);
        end
    end
%@ function pricer_remember
    function pricer_remember(limit, side)
        ledger_copy(LEDGER_CURRENT, LEDGER_FIRST_SIDE + 2 * limit + side);
        for j = 0:M - 1
            pricer_excesses(M * (1 + 2 * limit + side) + j + 1) = pricer_excesses(j + 1);
        end
    end
%@ function pricer_mix
    % From the plan that keeps the limit, items move to their choice in the other until it is used up.
    function pricer_mix(limit)
        over = LEDGER_FIRST_SIDE + 2 * limit;
        use = LEDGER_FIRST_USE + 2 * limit;
        room = -ledger_total(over + 1, use);
        for item = 0:MODEL_ITEMS - 1
            from = ledger_row(over + 1, item);
            to = ledger_row(over, item);
            change = ledger_at(over, item, use) - ledger_at(over + 1, item, use);
            if change > room
                share = most(room, 0.0) / change;
            else
                share = 1.0;
            end
            is_torn = change * abs(ledger_price_of(limit)) > pricer_tear || (pricer_torn_item < 0 && change > 0);
            for i = 0:N - 1
                if MODEL_WHOLE(i + 1) && share < 1 && ledger_plans(from + i + 1) ~= ledger_plans(to + i + 1)
                    share = 0.0;
                end
            end

            for i = 0:N - 1
                between = ledger_plans(from + i + 1) + share * (ledger_plans(to + i + 1) - ledger_plans(from + i + 1));
                if share == 1
                    ledger_plans(ledger_row(LEDGER_CURRENT, item) + i + 1) = ledger_plans(to + i + 1);
                else
                    ledger_plans(ledger_row(LEDGER_CURRENT, item) + i + 1) = between;
                end
            end

            approached = N + LEDGER_APPROACHED_PLACE;
            if share == 0
                kept = ledger_plans(from + approached + 1);
            elseif share == 1
                kept = ledger_plans(to + approached + 1);
            else
                kept = 0.0;
            end
            ledger_plans(ledger_row(LEDGER_CURRENT, item) + approached + 1) = kept;
            room = room - (share * change);
            if is_torn
                pricer_tear = change * abs(ledger_price_of(limit));
                pricer_note_tear(item, from, to);
            end
        end

        dual = pricer_dual;
        pricer_pass(SCRUTINY_EVALUATE);
        pricer_offer(dual);
        if ~isfinite(pricer_dual)
            ledger_copy(over + 1, LEDGER_CURRENT);
        end

        % The limits outside this one see the mixture of the two plans that meets it exactly.
        pricer_dual = dual;
        first = M * (1 + 2 * limit);
        weight = pricer_excesses(first + M + limit + 1) / (pricer_excesses(first + M + limit + 1) ...
                - pricer_excesses(first + limit + 1));
        for j = 0:M - 1
            pricer_excesses(j + 1) = pricer_excesses(first + M + j + 1) + weight * (pricer_excesses(first + j + 1) ...
                    - pricer_excesses(first + M + j + 1));
        end
    end
%@ function pricer_note_tear
    function pricer_note_tear(item, one, other)
        pricer_torn_item = item;
        pricer_torn_decision = -1;
        pricer_torn_at = ledger_plans(one + N + LEDGER_PIECE_PLACE + 1);
        widest = 0.0;
        if pricer_torn_at == ledger_plans(other + N + LEDGER_PIECE_PLACE + 1)
            count = N;
        else
            count = 0;
        end
        for i = MODEL_SHARED_DECISIONS:count - 1
            x = ledger_plans(one + i + 1);
            y = ledger_plans(other + i + 1);
            if x == y
                apart = 0.0;
            elseif MODEL_WHOLE(i + 1)
                apart = 2.0;
            else
                apart = abs(x - y) / (abs(x) + abs(y));
            end
            if apart > widest
                widest = apart;
                pricer_torn_decision = i;
                pricer_torn_at = least(x / 2 + y / 2, 2 * abs(least(x, y)) + TOLERANCE_SUSPECT_SIZE);
            end
        end
    end
%@ whole SOLVE_STATUS_OPTIMAL
    % The best value found is reached.
    SOLVE_STATUS_OPTIMAL = 0;
%@ whole SOLVE_STATUS_SUPREMUM
    % A finite best value is approached at an open end or at infinity, and never reached; for a minimum too.
    SOLVE_STATUS_SUPREMUM = 1;
%@ whole SOLVE_STATUS_UNBOUNDED
    % The objective improves without limit.
    SOLVE_STATUS_UNBOUNDED = 2;
%@ whole SOLVE_STATUS_INFEASIBLE
    % It is shown that no point is feasible.
    SOLVE_STATUS_INFEASIBLE = 3;
%@ whole SOLVE_STATUS_UNKNOWN
    % No feasible point was found and none was ruled out, or the best lies beyond the range of doubles.
    SOLVE_STATUS_UNKNOWN = 4;
%@ whole RELATION_AT_MOST
    % At most 0.
    RELATION_AT_MOST = 0;
%@ whole RELATION_BELOW
    % Less than 0.
    RELATION_BELOW = 1;
%@ whole RELATION_EQUAL
    % Exactly 0.
    RELATION_EQUAL = 2;
%@ overview DiscMachine
    % ---- DiscMachine ----
    % Bounds how far an integrand moves from its value at a point as its variable leaves the point in any complex
    % direction. It follows a run of the IntervalMachine at that point, and has the same registers.
    % Each value v has two radii: it stays within v + d for |d| up to its reach, and within v exp(d) for |d| up to its
    % turn. Either is finite only if the value is analytic there. A reach of 0 means that it does not change.
%@ constant DISC_MACHINE_MARGIN
    % Covers the roundings of a step, and its underflow.
    DISC_MACHINE_MARGIN = 1.000000000001;
%@ constant DISC_MACHINE_LEAST
    DISC_MACHINE_LEAST = 1e-300;
%@ whole DISC_MACHINE_STRETCHES
    % An inner integrand that is far from level is bounded on this many stretches.
    DISC_MACHINE_STRETCHES = 8;
%@ constant DISC_MACHINE_LEVEL_RATIO
    DISC_MACHINE_LEVEL_RATIO = 4.0;
%@ field disc_machine_reaches
    disc_machine_reaches = zeros(1, 0);
%@ field disc_machine_turns
    disc_machine_turns = zeros(1, 0);
%@ field disc_machine_has_met_infinite_range
    % Set by an inner integrand that changes all along an infinite range. No smaller disc would help.
    disc_machine_has_met_infinite_range = false;
%@ function disc_machine_growth
    % At least exp(r) - 1.
    function out = disc_machine_growth(r)
        if r < 1
            out = r * (1 + 0.72 * r);
        else
            out = high_of(interval_exp([r, r]));
        end
    end
%@ function disc_machine_run
    % The integrand's reach, given a reach or a turn for its variable, and with steady arguments.
    function out = disc_machine_run(code, start, frame, reach, turn)
        if numel(disc_machine_reaches) < frame + code(start + HEADER_REGISTERS + 1)
            disc_machine_reaches(2 * (frame + code(start + HEADER_REGISTERS + 1))) = 0;
        end
        if numel(disc_machine_turns) < frame + code(start + HEADER_REGISTERS + 1)
            disc_machine_turns(2 * (frame + code(start + HEADER_REGISTERS + 1))) = 0;
        end
        for k = 1:code(start + HEADER_INPUTS + 1) - 1
            disc_machine_hold(frame + k);
        end

        disc_machine_set(frame, reach, turn);
        out = disc_machine_run_steps(code, start, frame);
    end
%@ function disc_machine_turn_of
    % At least -ln(1 - share).
    function out = disc_machine_turn_of(share)
        if share < 1
            out = share * (1 - share / 2) / (1 - share);
        else
            out = Inf;
        end
    end
%@ function disc_machine_reach_of_product
    function out = disc_machine_reach_of_product(size, reach, other_size, other_reach)
        out = size * other_reach + reach * (other_size + other_reach);
    end
%@ function disc_machine_size_of
    function out = disc_machine_size_of(x)
        out = interval_magnitude(interval_machine_registers{x + 1});
    end
%@ function disc_machine_least_of
    function out = disc_machine_least_of(x)
        out = low_of(interval_abs(interval_machine_registers{x + 1}));
    end
%@ function disc_machine_hold
    function disc_machine_hold(result)
        disc_machine_reaches(result + 1) = 0.0;
        disc_machine_turns(result + 1) = 0.0;
    end
%@ function disc_machine_set
    % Each radius bounds the other. One that is NaN is unknown.
    function disc_machine_set(result, reach, turn)
        if turn < Inf
            by_turn = disc_machine_size_of(result) * disc_machine_growth(turn);
        else
            by_turn = turn;
        end
        by_reach = disc_machine_turn_of(reach / disc_machine_least_of(result) * DISC_MACHINE_MARGIN);
        disc_machine_reaches(result + 1) = disc_machine_lesser(reach, by_turn) * DISC_MACHINE_MARGIN ...
                + DISC_MACHINE_LEAST;
        disc_machine_turns(result + 1) = disc_machine_lesser(turn, by_reach) * DISC_MACHINE_MARGIN + DISC_MACHINE_LEAST;
    end
%@ function disc_machine_lesser
    function out = disc_machine_lesser(x, y)
        if x < y
            out = x;
        elseif y < Inf
            out = y;
        elseif x >= 0
            out = x;
        else
            out = Inf;
        end
    end
%@ function disc_machine_run_steps
    function out = disc_machine_run_steps(code, start, frame)
        first = frame + code(start + HEADER_INPUTS + 1);
        steps = code(start + HEADER_STEPS + 1);
        for k = 0:steps - 1
            at = start + HEADER_LENGTH + 3 * k;
            widest = 0.0;
            count = operands_count(code, at);
            for i = 0:count - 1
                widest = most(widest, disc_machine_reaches(frame + operands_at(code, at, i) + 1));
            end

            if widest == 0
                disc_machine_hold(first + k);
            else
                reach = disc_machine_reach_of_step(code, start, frame, k, widest);
                disc_machine_set(first + k, reach, disc_machine_turn_of_step(code, frame, at));
            end
        end

        out = disc_machine_reaches(interval_machine_register_of(code, start, frame, 0) + 1);
    end
%@ function disc_machine_turn_of_step
    function out = disc_machine_turn_of_step(code, frame, at)
        x = frame + code(at + 2);
        operand = code(at + 3);
        switch code(at + 1)
%@ if Multiply
            case OPERATION_MULTIPLY
                out = disc_machine_turns(x + 1) + disc_machine_turns(frame + operand + 1);
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                out = disc_machine_turns(x + 1) + disc_machine_turns(frame + operand + 1);
                return;
%@ end
%@ if Negate
            case OPERATION_NEGATE
                out = disc_machine_turns(x + 1);
                return;
%@ end
%@ if Abs
            case OPERATION_ABS
                out = disc_machine_turns(x + 1);
                return;
%@ end
%@ if WholePower
            case OPERATION_WHOLE_POWER
                out = disc_machine_turns(x + 1) * abs(operand);
                return;
%@ end
%@ if Sqrt
            case OPERATION_SQRT
                if interval_machine_registers{x + 1}(1) > 0
                    out = disc_machine_turns(x + 1) / 2;
                    return;
                else
                    out = Inf;
                    return;
                end
%@ end
%@ if Exp
            case OPERATION_EXP
                out = disc_machine_reaches(x + 1);
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                out = disc_machine_turn_of_power(x, frame + operand);
                return;
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                out = disc_machine_of_branches(code, frame, x, operand, disc_machine_turns);
                return;
%@ end
            otherwise
                out = Inf;
                return;
        end
    end
%@ function disc_machine_reach_of_step
    function out = disc_machine_reach_of_step(code, start, frame, step, widest)
        at = start + HEADER_LENGTH + 3 * step;
        result = frame + code(start + HEADER_INPUTS + 1) + step;
        x = frame + code(at + 2);
        operand = code(at + 3);
        y = frame + operand;
        value = interval_machine_registers{x + 1};
        reach = disc_machine_reaches(x + 1);
        switch code(at + 1)
%@ if Add
            case OPERATION_ADD
                out = reach + disc_machine_reaches(y + 1);
                return;
%@ end
%@ if Subtract
            case OPERATION_SUBTRACT
                out = reach + disc_machine_reaches(y + 1);
                return;
%@ end
%@ if Net
            case OPERATION_NET
                out = reach + disc_machine_reaches(y + 1);
                return;
%@ end
%@ if Negate
            case OPERATION_NEGATE
                out = reach;
                return;
%@ end
%@ if Multiply
            case OPERATION_MULTIPLY
                out = disc_machine_reach_of_product(disc_machine_size_of(x), reach, disc_machine_size_of(y), ...
                        disc_machine_reaches(y + 1));
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                out = disc_machine_reach_of_product(disc_machine_size_of(x), reach, 1.0, ...
                        disc_machine_growth(disc_machine_turns(y + 1))) / disc_machine_least_of(y);
                return;
%@ end
%@ if WholePower
            case OPERATION_WHOLE_POWER
                out = disc_machine_reach_of_whole_power(x, operand);
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                if disc_machine_reaches(y + 1) == 0 && interval_is_whole(interval_machine_registers{y + 1})
                    out = disc_machine_reach_of_whole_power(x, fix(interval_machine_registers{y + 1}(1)));
                    return;
                else
                    out = Inf;
                    return;
                end
%@ end
%@ if Log
            case OPERATION_LOG
                if value(1) > 0
                    out = disc_machine_turns(x + 1);
                    return;
                else
                    out = Inf;
                    return;
                end
%@ end
%@ if Exp
            case OPERATION_EXP
                if reach < 1
                    out = Inf;
                    return;
                else
                    out = high_of(interval_exp(interval_of(high_of(interval_add(value, [reach, reach]))))) ...
                            + disc_machine_size_of(result);
                    return;
                end
%@ end
%@ if Sin
            case OPERATION_SIN
                out = disc_machine_growth(reach);
                return;
%@ end
%@ if Cos
            case OPERATION_COS
                out = disc_machine_growth(reach);
                return;
%@ end
%@ if Stumpff
            case OPERATION_STUMPFF
                out = disc_machine_growth(reach) * inverse_factorial(operand);
                return;
%@ end
%@ if NormalCdf
            case OPERATION_NORMAL_CDF
                out = disc_machine_reach_of_bell(disc_machine_least_of(x), reach);
                return;
%@ end
%@ if Erf
            case OPERATION_ERF
                out = 2 * disc_machine_reach_of_bell(disc_machine_least_of(x) * 1.414, reach * 1.415);
                return;
%@ end
%@ if Min
            case OPERATION_MIN
                out = disc_machine_reach_of_lesser(interval_subtract(value, interval_machine_registers{y + 1}), x, y);
                return;
%@ end
%@ if Max
            case OPERATION_MAX
                out = disc_machine_reach_of_lesser(interval_subtract(interval_machine_registers{y + 1}, value), x, y);
                return;
%@ end
%@ if Floor
            case OPERATION_FLOOR
                if low_of(interval_subtract(value, [reach, reach])) ...
                        > floor(high_of(interval_add(value, [reach, reach])))
                    out = 0.0;
                    return;
                else
                    out = Inf;
                    return;
                end
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                out = disc_machine_of_branches(code, frame, x, operand, disc_machine_reaches);
                return;
%@ end
%@ if ExpMoment
            case OPERATION_EXP_MOMENT
                out = disc_machine_size_of(result) * disc_machine_growth(widest);
                return;
%@ end
%@ if ExpDifference
            case OPERATION_EXP_DIFFERENCE
                out = disc_machine_size_of(result) * disc_machine_growth(widest);
                return;
%@ end
%@ if LogMoment
            case OPERATION_LOG_MOMENT
                if value(1) > -1
                    out = disc_machine_size_of(result) * disc_machine_growth(code(operand + 2) ...
                            * disc_machine_turn_of(reach / low_of(interval_add(value, [1.0, 1.0])) ...
                            * DISC_MACHINE_MARGIN));
                    return;
                else
                    out = Inf;
                    return;
                end
%@ end
%@ if Integral
            case OPERATION_INTEGRAL
                out = disc_machine_reach_of_integral(code, start, frame, x, operand);
                return;
%@ end
%@ if LogGamma
            case OPERATION_LOG_GAMMA
                out = disc_machine_reach_of_log_gamma(value, reach, operand);
                return;
%@ end
%@ if Gamma
            case OPERATION_GAMMA
                out = disc_machine_size_of(result) * disc_machine_growth(disc_machine_reach_of_log_gamma(value, ...
                        reach, 0));
                return;
%@ end
%@ if LowerGamma
            case OPERATION_LOWER_GAMMA
                out = disc_machine_reach_of_gamma_share(x, y);
                return;
%@ end
%@ if UpperGamma
            case OPERATION_UPPER_GAMMA
                out = disc_machine_reach_of_gamma_share(x, y);
                return;
%@ end
%@ if ArcTangent
            case OPERATION_ARC_TANGENT
                out = disc_machine_reach_of_arc_tangent(value, reach);
                return;
%@ end
%@ if HyperbolicTangent
            case OPERATION_HYPERBOLIC_TANGENT
                out = disc_machine_reach_of_hyperbolic_tangent(value, reach);
                return;
%@ end
%@ if LambertW
            case OPERATION_LAMBERT_W
                out = disc_machine_reach_of_lambert(value, reach);
                return;
%@ end
%@ if NormalInverse
            case OPERATION_NORMAL_INVERSE
                out = disc_machine_reach_of_normal_inverse(interval_machine_registers{result + 1}, reach);
                return;
%@ end
            otherwise
                out = Inf;
                return;
        end
    end
%@ function disc_machine_reach_of_whole_power
    function out = disc_machine_reach_of_whole_power(x, n)
        if n < 0
            out = Inf;
        elseif n == 2
            out = disc_machine_reaches(x + 1) * (2 * disc_machine_size_of(x) + disc_machine_reaches(x + 1));
        else
            out = n * disc_machine_reaches(x + 1) ...
                    * high_of(interval_whole_power(interval_of(disc_machine_size_of(x) ...
                    + disc_machine_reaches(x + 1)), n - 1)) * (1 + n * TOLERANCE_ROUNDING);
        end
    end
%@ function disc_machine_turn_of_power
    function out = disc_machine_turn_of_power(x, y)
        value = interval_machine_registers{x + 1};
        if disc_machine_reaches(y + 1) == 0 && (value(1) > 0 || interval_is_whole(interval_machine_registers{y + 1}))
            out = disc_machine_size_of(y) * disc_machine_turns(x + 1);
            return;
        end

        if value(1) > 0
            out = disc_machine_reach_of_product(interval_magnitude(interval_log(value)), disc_machine_turns(x + 1), ...
                    disc_machine_size_of(y), disc_machine_reaches(y + 1));
        else
            out = Inf;
        end
    end
%@ function disc_machine_reach_of_bell
    % The radius times the most that the normal density can be on the disc.
    function out = disc_machine_reach_of_bell(least_, reach)
        nearest = interval_of(most(0.0, low_of(interval_subtract([least_, least_], [reach, reach]))));
        out = 0.4 * reach ...
                * high_of(interval_exp(interval_multiply(interval_subtract(interval_square([reach, reach]), ...
                interval_square(nearest)), [0.5, 0.5])));
    end
%@ function disc_machine_reach_of_log_gamma
    % Right of 0, each derivative from the second on is largest in size on the real line, at the disc's left edge.
    function out = disc_machine_reach_of_log_gamma(x, reach, order)
        left = low_of(interval_subtract(x, [reach, reach]));
        if ~(left > 0)
            out = Inf;
            return;
        end

        bend = interval_magnitude(gamma_bounds_logarithm([left, left], order + 2));
        out = reach * (interval_magnitude(gamma_bounds_logarithm(x, order + 1)) + reach * bend);
    end
%@ function disc_machine_reach_of_gamma_share
    % The path is a spiral, on which x times the density changes by a factor of at most exp(shape*turn + reach).
    function out = disc_machine_reach_of_gamma_share(x, shape)
        value = interval_machine_registers{x + 1};
        a = interval_machine_registers{shape + 1};
        if disc_machine_reaches(shape + 1) > 0 || ~(value(1) > 0 && a(1) > 0)
            if disc_machine_reaches(shape + 1) == 0 ...
                    && high_of(interval_add(value, interval_of(disc_machine_reaches(x + 1)))) < 0
                out = 0.0;
                return;
            else
                out = Inf;
                return;
            end
        end

        logarithm = interval_subtract(interval_subtract(interval_multiply(interval_log(value), a), value), ...
                gamma_bounds_logarithm(a, 0));
        out = disc_machine_turns(x + 1) ...
                * high_of(interval_exp(interval_add(interval_add(logarithm, ...
                interval_multiply(a, interval_of(disc_machine_turns(x + 1)))), ...
                interval_multiply(value, interval_of(disc_machine_growth(disc_machine_turns(x + 1)))))));
    end
%@ function disc_machine_reach_of_arc_tangent
    % Its poles are at i and -i.
    function out = disc_machine_reach_of_arc_tangent(x, reach)
        distance = low_of(interval_subtract(interval_sqrt(interval_add([1.0, 1.0], interval_square(x))), ...
                [reach, reach]));
        if distance > 0
            out = reach / distance / distance;
        else
            out = Inf;
        end
    end
%@ function disc_machine_reach_of_hyperbolic_tangent
    % The square of |cosh(a + ib)| is that of sinh a plus that of cos b.
    function out = disc_machine_reach_of_hyperbolic_tangent(x, reach)
        nearest = interval_of(most(0.0, low_of(interval_subtract(interval_abs(x), [reach, reach]))));
        sine = interval_multiply(interval_subtract(interval_exp(nearest), interval_exp(interval_negate(nearest))), ...
                [0.5, 0.5]);
        cosine = interval_of(most(0.0, ...
                low_of(interval_subtract([1.0, 1.0], interval_multiply(interval_square([reach, reach]), [0.5, 0.5])))));
        out = high_of(interval_divide([reach, reach], ...
                interval_of(low_of(interval_add(interval_square(sine), interval_square(cosine))))));
    end
%@ function disc_machine_reach_of_lambert
    % Right of 0 its slope is below both 1 and 1/|z|. Within 0.3 of 0 it is below 3.2.
    function out = disc_machine_reach_of_lambert(x, reach)
        left = low_of(interval_subtract(x, [reach, reach]));
        if left > 0
            out = reach / most(1.0, left);
        elseif interval_magnitude(x) + reach < 0.3
            out = 3.2 * reach;
        else
            out = Inf;
        end
    end
%@ function disc_machine_reach_of_normal_inverse
    % Within 0.3/(1 + |z|) of z the normal density changes by less than half, so the inverse moves at most twice as fast
    % as it does at z.
    function out = disc_machine_reach_of_normal_inverse(z, reach)
        moved = 2 * reach / low_of(interval_normal_density(z));
        if moved >= 0 && moved < 0.3 / (1 + interval_magnitude(z))
            out = moved;
        else
            out = Inf;
        end
    end
%@ function disc_machine_reach_of_lesser
    % The first is chosen where the lead is negative.
    function out = disc_machine_reach_of_lesser(lead, first, second)
        if ~(low_of(interval_abs(lead)) > (disc_machine_reaches(first + 1) + disc_machine_reaches(second + 1)) ...
                * DISC_MACHINE_MARGIN)
            out = Inf;
        elseif lead(2) < 0
            out = disc_machine_reaches(first + 1);
        else
            out = disc_machine_reaches(second + 1);
        end
    end
%@ function disc_machine_of_branches
    % A test with a finite turn keeps its sign.
    function out = disc_machine_of_branches(code, frame, test, list, radii)
        sign = interval_machine_registers{test + 1};
        if isfinite(disc_machine_turns(test + 1)) && ~interval_is_empty(sign)
            widest = 0.0;
        else
            widest = Inf;
        end
        if sign(1) < 0
            widest = most(widest, radii(frame + code(list + 1) + 1));
        end
        if interval_has_zero(sign)
            widest = most(widest, radii(frame + code(list + 2) + 1));
        end
        if sign(2) > 0
            out = most(widest, radii(frame + code(list + 3) + 1));
        else
            out = widest;
        end
    end
%@ function disc_machine_reach_of_integral
    % The path goes from each limit back to the real line, and along that between them.
    function out = disc_machine_reach_of_integral(code, start, frame, from, list)
        inner = code(list + 2);
        next = interval_machine_enter(code, start, frame, list);
        to = frame + code(list + 1);
        is_steady = true;
        for k = 1:code(inner + HEADER_INPUTS + 1) - 1
            argument = frame + code(list + 1 + k + 1);
            disc_machine_reaches(next + k + 1) = disc_machine_reaches(argument + 1);
            disc_machine_turns(next + k + 1) = disc_machine_turns(argument + 1);
            is_steady = is_steady && disc_machine_reaches(argument + 1) == 0;
        end

        regularity = interval_machine_regularity;
        sum = disc_machine_reach_at_limit(code, inner, next, from);
        sum = sum + disc_machine_reach_at_limit(code, inner, next, to);
        if ~is_steady
            sum = sum + disc_machine_reach_between(code, inner, next, ...
                    interval_hull(interval_machine_registers{from + 1}, interval_machine_registers{to + 1}));
        end

        interval_machine_regularity = regularity;
        out = sum;
    end
%@ function disc_machine_reach_at_limit
    function out = disc_machine_reach_at_limit(code, start, frame, limit)
        if disc_machine_reaches(limit + 1) == 0
            out = 0.0;
            return;
        end

        % The path is straight if that keeps well away from 0, and else a spiral.
        value = interval_machine_integrand_at(code, start, frame, interval_machine_registers{limit + 1});
        is_spiral = isfinite(disc_machine_turns(limit + 1)) && disc_machine_reaches(limit + 1) ...
                > 0.7 * disc_machine_least_of(limit);
        if is_spiral
            reach = Inf;
        else
            reach = disc_machine_reaches(limit + 1);
        end
        if is_spiral
            turn = disc_machine_turns(limit + 1);
        else
            turn = Inf;
        end
        disc_machine_set(frame, reach, turn);
        length = disc_machine_reaches(frame + 1);
        out = length * (interval_magnitude(value) + disc_machine_run_steps(code, start, frame));
    end
%@ function disc_machine_reach_between
    function out = disc_machine_reach_between(code, start, frame, range)
        if ~interval_is_finite(range)
            disc_machine_has_met_infinite_range = true;
            out = Inf;
            return;
        end

        disc_machine_hold(frame);
        value = interval_machine_integrand_at(code, start, frame, range);
        if interval_magnitude(value) < DISC_MACHINE_LEVEL_RATIO * low_of(interval_abs(value))
            out = interval_width(range) * disc_machine_run_steps(code, start, frame);
            return;
        end

        sum = 0.0;
        low = range(1);
        for k = 1:DISC_MACHINE_STRETCHES
            if k == DISC_MACHINE_STRETCHES
                high = range(2);
            else
                high = least(range(2), range(1) + interval_width(range) * k / DISC_MACHINE_STRETCHES);
            end
            interval_machine_integrand_at(code, start, frame, [low, high]);
            sum = sum + ((high - low) * disc_machine_run_steps(code, start, frame));
            low = high;
        end

        out = sum;
    end
%@ overview GrowthMachine
    % ---- GrowthMachine ----
    % Bounds an integral from an edge out to infinity, or in to 0, by how fast the integrand grows there. It follows a
    % run of the IntervalMachine over that range, and has the same registers.
    % With s = |ln(t/edge)|, each value lies both in level + slope*s, and in factor*exp(rate*s). Sums and logarithms are
    % easy in the first form, products and powers in the second, and exp leads from the first to the second.
%@ constant GROWTH_MACHINE_SMALL_RATE
    % A logarithm that may be 0 at the edge is bounded by this power.
    GROWTH_MACHINE_SMALL_RATE = 0.0625;
%@ field growth_machine_levels
    growth_machine_levels = cell(1, 0);
%@ field growth_machine_slopes
    growth_machine_slopes = cell(1, 0);
%@ field growth_machine_factors
    growth_machine_factors = cell(1, 0);
%@ field growth_machine_rates
    growth_machine_rates = cell(1, 0);
%@ field growth_machine_diverges
    % Whether the last integral is shown to diverge.
    growth_machine_diverges = false;
%@ function growth_machine_share
    function out = growth_machine_share()
        out = [0.0, 1.0];
    end
%@ function growth_machine_not_negative
    function out = growth_machine_not_negative()
        out = [0.0, Inf];
    end
%@ function growth_machine_integral
    % The integral between the edge and its end, upward. The direction is 1 for infinity, and -1 for 0.
    function out = growth_machine_integral(code, start, frame, edge, direction)
        size = frame + code(start + HEADER_REGISTERS + 1);
        if numel(growth_machine_levels) < size
            growth_machine_levels{2 * (size)} = [];
        end
        if numel(growth_machine_slopes) < size
            growth_machine_slopes{2 * (size)} = [];
        end
        if numel(growth_machine_factors) < size
            growth_machine_factors{2 * (size)} = [];
        end
        if numel(growth_machine_rates) < size
            growth_machine_rates{2 * (size)} = [];
        end
        first = frame + code(start + HEADER_INPUTS + 1);
        growth_machine_set_power(frame, [edge, edge], [direction, direction]);
        for register = frame + 1:first - 1
            growth_machine_set_range(register);
        end

        result = growth_machine_run_steps(code, start, frame);
        decay = interval_negate(interval_add(growth_machine_rates{result + 1}, [direction, direction]));
        growth_machine_diverges = decay(2) <= 0 && low_of(interval_abs(growth_machine_factors{result + 1})) > 0;
        if decay(2) > 0
            length = interval_reciprocal(interval_within(decay, 0.0, Inf));
        else
            length = growth_machine_not_negative();
        end
        integral = interval_multiply(interval_multiply(growth_machine_factors{result + 1}, interval_of(abs(edge))), ...
                length);
        if interval_is_empty(integral)
            out = interval_entire();
        else
            out = integral;
        end
    end
%@ function growth_machine_agree_in_sign
    function out = growth_machine_agree_in_sign(x, y)
        out = (x(1) >= 0 && y(1) >= 0) || (x(2) <= 0 && y(2) <= 0);
    end
%@ function growth_machine_run_steps
    % Returns the register of the result.
    function out = growth_machine_run_steps(code, start, frame)
        first = frame + code(start + HEADER_INPUTS + 1);
        for k = 0:code(start + HEADER_STEPS + 1) - 1
            is_known = growth_machine_apply(code, start, frame, k);
            is_bounded = is_known && interval_is_finite(growth_machine_factors{first + k + 1}) ...
                    && growth_machine_rates{first + k + 1}(2) < Inf;
            if ~is_known || interval_is_empty(growth_machine_factors{first + k + 1}) ...
                    || (~is_bounded && interval_is_finite(interval_machine_registers{first + k + 1}))
                growth_machine_set_range(first + k);
            end
        end

        out = interval_machine_register_of(code, start, frame, 0);
    end
%@ function growth_machine_set_range
    function growth_machine_set_range(result)
        growth_machine_levels{result + 1} = interval_machine_registers{result + 1};
        growth_machine_slopes{result + 1} = [0.0, 0.0];
        growth_machine_factors{result + 1} = interval_machine_registers{result + 1};
        growth_machine_rates{result + 1} = [0.0, 0.0];
    end
%@ function growth_machine_set_power
    % exp(r*s) is 1 + r*s*w, where w is above 1 if r is positive, and else below.
    function out = growth_machine_set_power(result, factor, rate)
        low = least(rate(1), 0.0);
        if rate(2) > 0
            high = Inf;
        else
            high = 0.0;
        end
        if rate(1) > 0
            rise = [rate(1), high];
        else
            rise = [low, high];
        end
        growth_machine_factors{result + 1} = factor;
        growth_machine_rates{result + 1} = rate;
        growth_machine_levels{result + 1} = factor;
        growth_machine_slopes{result + 1} = interval_multiply(factor, rise);
        out = ~interval_is_empty(rate);
    end
%@ function growth_machine_offer_line
    % A line that was worked out is kept, unless it says nothing of the slope.
    function out = growth_machine_offer_line(result, level, slope)
        if interval_is_finite(level) && (isfinite(slope(1)) || isfinite(slope(2)))
            growth_machine_levels{result + 1} = level;
            growth_machine_slopes{result + 1} = slope;
        end

        out = true;
    end
%@ function growth_machine_apply
    % False if the step has only its range.
    function out = growth_machine_apply(code, start, frame, step)
        at = start + HEADER_LENGTH + 3 * step;
        result = frame + code(start + HEADER_INPUTS + 1) + step;
        x = frame + code(at + 2);
        operand = code(at + 3);
        range = interval_machine_registers{x + 1};
        y = frame + operand;
        switch code(at + 1)
%@ if Add
            case OPERATION_ADD
                out = growth_machine_sum(result, x, 1.0, y);
                return;
%@ end
%@ if Subtract
            case OPERATION_SUBTRACT
                out = growth_machine_sum(result, x, -1.0, y);
                return;
%@ end
%@ if Net
            case OPERATION_NET
                out = growth_machine_sum(result, x, -1.0, y);
                return;
%@ end
%@ if Negate
            case OPERATION_NEGATE
                out = growth_machine_scaled(result, x, -1.0);
                return;
%@ end
%@ if Multiply
            case OPERATION_MULTIPLY
                out = growth_machine_product(result, x, y);
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                out = growth_machine_set_power(result, interval_divide(growth_machine_factors{x + 1}, ...
                        growth_machine_factors{y + 1}), interval_subtract(growth_machine_rates{x + 1}, ...
                        growth_machine_rates{y + 1}));
                return;
%@ end
%@ if WholePower
            case OPERATION_WHOLE_POWER
                out = growth_machine_power(result, x, [operand, operand]);
                return;
%@ end
%@ if Sqrt
            case OPERATION_SQRT
                out = growth_machine_power(result, x, [0.5, 0.5]);
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                if interval_magnitude(growth_machine_slopes{y + 1}) == 0
                    out = growth_machine_power(result, x, growth_machine_levels{y + 1});
                    return;
                else
                    out = growth_machine_moving_power(result, x, y);
                    return;
                end
%@ end
%@ if Exp
            case OPERATION_EXP
                out = growth_machine_set_power(result, interval_exp(growth_machine_levels{x + 1}), ...
                        growth_machine_slopes{x + 1});
                return;
%@ end
%@ if ExpMoment
            case OPERATION_EXP_MOMENT
                out = growth_machine_exp_moment(result, x, code(operand + 1) + code(operand + 2) == 2);
                return;
%@ end
%@ if Integral
            case OPERATION_INTEGRAL
                out = growth_machine_inner(code, start, frame, result, x, operand);
                return;
%@ end
%@ if Log
            case OPERATION_LOG
                out = growth_machine_factors{x + 1}(1) > 0 && growth_machine_line(result, ...
                        interval_log(growth_machine_factors{x + 1}), growth_machine_rates{x + 1});
                return;
%@ end
%@ if Abs
            case OPERATION_ABS
                if growth_machine_factors{x + 1}(1) >= 0
                    out = growth_machine_scaled(result, x, 1.0);
                    return;
                elseif growth_machine_factors{x + 1}(2) <= 0
                    out = growth_machine_scaled(result, x, -1.0);
                    return;
                else
                    out = growth_machine_set_power(result, interval_abs(growth_machine_factors{x + 1}), ...
                            growth_machine_rates{x + 1});
                    return;
                end
%@ end
%@ if Min
            case OPERATION_MIN
                out = growth_machine_lesser(result, interval_subtract(range, interval_machine_registers{y + 1}), x, y);
                return;
%@ end
%@ if Max
            case OPERATION_MAX
                out = growth_machine_lesser(result, interval_subtract(interval_machine_registers{y + 1}, range), x, y);
                return;
%@ end
%@ if Sin
            case OPERATION_SIN
                out = interval_magnitude(range) < 1 && growth_machine_set_power(result, ...
                        interval_multiply(growth_machine_factors{x + 1}, ...
                        interval_hull(interval_subtract([1.0, 1.0], interval_divide(interval_square(range), ...
                        [6.0, 6.0])), [1.0, 1.0])), growth_machine_rates{x + 1});
                return;
%@ end
%@ if NormalCdf
            case OPERATION_NORMAL_CDF
                out = growth_machine_lower_tail(result, x);
                return;
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                if range(1) > 0 || (growth_machine_factors{x + 1}(1) > 0 && isfinite(growth_machine_rates{x + 1}(1)))
                    out = growth_machine_scaled(result, frame + code(operand + 3), 1.0);
                    return;
                else
                    out = (range(2) < 0 || (growth_machine_factors{x + 1}(2) < 0 ...
                            && isfinite(growth_machine_rates{x + 1}(1)))) && growth_machine_scaled(result, ...
                            frame + code(operand + 1), 1.0);
                    return;
                end
%@ end
            otherwise
                out = false;
                return;
        end
    end
%@ function growth_machine_scaled
    function out = growth_machine_scaled(result, x, sign)
        out = growth_machine_set_power(result, interval_multiply(growth_machine_factors{x + 1}, [sign, sign]), ...
                growth_machine_rates{x + 1}) && growth_machine_offer_line(result, ...
                interval_multiply(growth_machine_levels{x + 1}, [sign, sign]), ...
                interval_multiply(growth_machine_slopes{x + 1}, [sign, sign]));
    end
%@ function growth_machine_sum
    function out = growth_machine_sum(result, x, sign, y)
        other = interval_multiply(growth_machine_factors{y + 1}, [sign, sign]);
        if growth_machine_rates{y + 1}(2) <= growth_machine_rates{x + 1}(1)
            growth_machine_set_power(result, interval_add(growth_machine_factors{x + 1}, ...
                    interval_multiply(other, growth_machine_share())), growth_machine_rates{x + 1});
        elseif growth_machine_rates{x + 1}(2) <= growth_machine_rates{y + 1}(1)
            growth_machine_set_power(result, interval_add(interval_multiply(growth_machine_factors{x + 1}, ...
                    growth_machine_share()), other), growth_machine_rates{y + 1});
        elseif growth_machine_agree_in_sign(growth_machine_factors{x + 1}, other)
            growth_machine_set_power(result, interval_add(growth_machine_factors{x + 1}, other), ...
                    interval_hull(growth_machine_rates{x + 1}, growth_machine_rates{y + 1}));
        else
            growth_machine_set_power(result, interval_add(interval_multiply(growth_machine_factors{x + 1}, ...
                    growth_machine_share()), interval_multiply(other, growth_machine_share())), ...
                    interval_of(most(growth_machine_rates{x + 1}(2), growth_machine_rates{y + 1}(2))));
        end

        out = growth_machine_offer_line(result, interval_add(growth_machine_levels{x + 1}, ...
                interval_multiply(growth_machine_levels{y + 1}, [sign, sign])), ...
                interval_add(growth_machine_slopes{x + 1}, interval_multiply(growth_machine_slopes{y + 1}, ...
                [sign, sign])));
    end
%@ function growth_machine_slope_of_product
    function out = growth_machine_slope_of_product(level, slope, y)
        out = interval_add(interval_add(interval_multiply(level, growth_machine_slopes{y + 1}), ...
                interval_multiply(slope, growth_machine_levels{y + 1})), ...
                interval_multiply(interval_multiply(slope, growth_machine_slopes{y + 1}), ...
                growth_machine_not_negative()));
    end
%@ function growth_machine_product
    function out = growth_machine_product(result, x, y)
        out = growth_machine_set_power(result, interval_multiply(growth_machine_factors{x + 1}, ...
                growth_machine_factors{y + 1}), interval_add(growth_machine_rates{x + 1}, ...
                growth_machine_rates{y + 1})) && growth_machine_offer_line(result, ...
                interval_multiply(growth_machine_levels{x + 1}, growth_machine_levels{y + 1}), ...
                growth_machine_slope_of_product(growth_machine_levels{x + 1}, growth_machine_slopes{x + 1}, y));
    end
%@ function growth_machine_power
    function out = growth_machine_power(result, x, exponent)
        if ~growth_machine_set_power(result, interval_pow(growth_machine_factors{x + 1}, exponent), ...
                interval_multiply(growth_machine_rates{x + 1}, exponent))
            out = false;
            return;
        end

        % A convex power of a line that leads away from 0 lies beyond its tangent. That matters for logarithms.
        is_defined = growth_machine_levels{x + 1}(1) > 0 || (growth_machine_levels{x + 1}(2) < 0 ...
                && interval_is_whole(exponent));
        if exponent(1) >= 1 && is_defined && interval_is_finite(growth_machine_slopes{x + 1}) ...
                && growth_machine_agree_in_sign(growth_machine_levels{x + 1}, growth_machine_slopes{x + 1})
            level = interval_pow(growth_machine_levels{x + 1}, exponent);
            tangent = interval_multiply(interval_multiply(level, exponent), ...
                    interval_divide(growth_machine_slopes{x + 1}, growth_machine_levels{x + 1}));
            growth_machine_offer_line(result, level, ...
                    interval_multiply(tangent, interval_add(growth_machine_not_negative(), [1.0, 1.0])));
        end

        out = true;
    end
%@ function growth_machine_moving_power
    function out = growth_machine_moving_power(result, x, y)
        logarithm = interval_log(growth_machine_factors{x + 1});
        out = growth_machine_factors{x + 1}(1) > 0 && growth_machine_set_power(result, ...
                interval_exp(interval_multiply(logarithm, growth_machine_levels{y + 1})), ...
                growth_machine_slope_of_product(logarithm, growth_machine_rates{x + 1}, y));
    end
%@ function growth_machine_line
    % 1 + r*s is at most exp(r*s).
    function out = growth_machine_line(result, level, slope)
        if ~interval_has_zero(level) && growth_machine_agree_in_sign(level, slope)
            growth_machine_set_power(result, level, interval_multiply(interval_divide(slope, level), ...
                    growth_machine_share()));
        else
            growth_machine_set_power(result, interval_add(interval_multiply(level, growth_machine_share()), ...
                    interval_divide(interval_multiply(slope, growth_machine_share()), ...
                    [GROWTH_MACHINE_SMALL_RATE, GROWTH_MACHINE_SMALL_RATE])), ...
                    [GROWTH_MACHINE_SMALL_RATE, GROWTH_MACHINE_SMALL_RATE]);
        end

        out = growth_machine_offer_line(result, level, slope);
    end
%@ function growth_machine_exp_moment
    % None is more than exp(x). Away from 0, the first is nearly exp(x)/x or -1/x.
    function out = growth_machine_exp_moment(result, x, is_first)
        range = interval_machine_registers{x + 1};
        if is_first && range(2) < -1
            out = growth_machine_set_power(result, ...
                    interval_divide(interval_subtract(interval_exp(range), [1.0, 1.0]), ...
                    growth_machine_factors{x + 1}), interval_negate(growth_machine_rates{x + 1}));
            return;
        end

        power = interval_exp(growth_machine_levels{x + 1});
        if is_first && range(1) > 1
            out = growth_machine_set_power(result, ...
                    interval_divide(interval_multiply(power, ...
                    interval_subtract([1.0, 1.0], interval_exp(interval_negate(range)))), ...
                    growth_machine_factors{x + 1}), interval_subtract(growth_machine_slopes{x + 1}, ...
                    growth_machine_rates{x + 1}));
        else
            out = range(1) >= 0 && ~interval_is_finite(range) && growth_machine_set_power(result, ...
                    interval_multiply(power, growth_machine_share()), growth_machine_slopes{x + 1});
        end
    end
%@ function growth_machine_inner
    % An inner integral is the length of its range times a mean of its integrand.
    function out = growth_machine_inner(code, start, frame, result, from, list)
        inner = code(list + 2);
        to = frame + code(list + 1);
        next = interval_machine_enter(code, start, frame, list);
        regularity = interval_machine_regularity;
        interval_machine_integrand_at(code, inner, next, interval_hull(interval_machine_registers{from + 1}, ...
                interval_machine_registers{to + 1}));
        interval_machine_regularity = regularity;
        growth_machine_set_range(next);
        for k = 1:code(inner + HEADER_INPUTS + 1) - 1
            growth_machine_scaled(next + k, frame + code(list + 1 + k + 1), 1.0);
        end

        mean = growth_machine_run_steps(code, inner, next);
        out = growth_machine_sum(result, to, -1.0, from) && growth_machine_set_power(result, ...
                interval_multiply(growth_machine_factors{result + 1}, growth_machine_factors{mean + 1}), ...
                interval_add(growth_machine_rates{result + 1}, growth_machine_rates{mean + 1})) ...
                && (growth_machine_rates{result + 1}(2) < 0 ...
                || ~interval_is_finite(interval_machine_registers{result + 1}));
    end
%@ function growth_machine_lesser
    % The first is chosen where the lead is negative.
    function out = growth_machine_lesser(result, lead, first, second)
        if lead(2) <= 0
            out = growth_machine_scaled(result, first, 1.0);
        elseif lead(1) >= 0
            out = growth_machine_scaled(result, second, 1.0);
        else
            out = growth_machine_set_power(result, interval_hull(growth_machine_factors{first + 1}, ...
                    growth_machine_factors{second + 1}), interval_hull(growth_machine_rates{first + 1}, ...
                    growth_machine_rates{second + 1}));
        end
    end
%@ function growth_machine_lower_tail
    % Below 0, the normal distribution is less than exp(-x^2/2).
    function out = growth_machine_lower_tail(result, x)
        out = growth_machine_levels{x + 1}(2) < 0 && growth_machine_slopes{x + 1}(2) < 0 ...
                && growth_machine_set_power(result, ...
                interval_multiply(interval_exp(interval_multiply(interval_square(growth_machine_levels{x + 1}), ...
                [-0.5, -0.5])), growth_machine_share()), ...
                interval_of(-low_of(interval_multiply(growth_machine_levels{x + 1}, growth_machine_slopes{x + 1}))));
    end
%@ overview IntervalMachine
    % ---- IntervalMachine ----
    % Runs a program on intervals, and notes where it is not smooth. Each program has a frame of the registers.
%@ constant INTERVAL_MACHINE_SHORT_UNIT
    % Sums and products of multiples of the unit, up to this size, are not rounded.
    INTERVAL_MACHINE_SHORT_UNIT = 0.0009765625;
%@ constant INTERVAL_MACHINE_SHORT_SIZE
    INTERVAL_MACHINE_SHORT_SIZE = 65536.0;
%@ constant INTERVAL_MACHINE_WIDE_SHARE
    % An argument this wide for its size is more than a rounded number.
    INTERVAL_MACHINE_WIDE_SHARE = 1e-09;
%@ whole INTERVAL_MACHINE_MOST_FORKS
    INTERVAL_MACHINE_MOST_FORKS = 8;
%@ field interval_machine_registers
    interval_machine_registers = cell(1, 0);
%@ field interval_machine_moves
    % Whether each register depends on a decision. Only those that do count toward regularity.
    interval_machine_moves = false(1, 0);
%@ field interval_machine_used
    % How many registers, from the first, hold programs that have been loaded.
    interval_machine_used = 0;
%@ field interval_machine_depth
    % How many integrals the running program is inside.
    interval_machine_depth = 0;
%@ field interval_machine_ends
    % 1 if an integral's variable is at its open end, 0 or infinity, where a step may reach 0; else 0.
    interval_machine_ends = 0;
%@ field interval_machine_forks
    % In how many ways the floors met so far may fall, each to one of two values; 0 if they are to stay ranges.
    interval_machine_forks = 0;
%@ field interval_machine_fork
    % The way that this run takes.
    interval_machine_fork = 0;
%@ field interval_machine_regularity
    % The worst that any step has met since it was last set.
    interval_machine_regularity = 0;
%@ function interval_machine_load
    % Gives a program its parameters and its literals, each of which is two ends, and works out the steps that depend on
    % no decision. Short numbers stay exact, so that n + 1 is known to be whole.
    function interval_machine_load(code, frame, parameters, count, literals)
        given = frame + code(HEADER_VARYING + 1);
        first = frame + code(HEADER_INPUTS + 1);
        interval_machine_reserve(frame + code(HEADER_REGISTERS + 1));
        for register = frame:first + code(HEADER_STEPS + 1) - 1
            interval_machine_moves(register + 1) = register < given || register >= first + code(HEADER_FIXED_STEPS + 1);
        end
        for k = 0:first - given - 1
            if k < count
                interval_machine_registers{given + k + 1} = parameters{k + 1};
            else
                interval_machine_registers{given + k + 1} = [literals(2 * (k - count) + 1), ...
                        literals(2 * (k - count) + 2)];
            end
        end

        for k = 0:code(HEADER_FIXED_STEPS + 1) - 1
            at = HEADER_LENGTH + 3 * k;
            operation = code(at + 1);
            x = interval_machine_registers{frame + code(at + 2) + 1};
            result = interval_machine_apply(code, 0, frame, operation, code(at + 2), code(at + 3));
            if (operation <= OPERATION_MULTIPLY || operation == OPERATION_NET) && interval_machine_is_short(x) ...
                    && interval_machine_is_short(interval_machine_registers{frame + code(at + 3) + 1})
                y = interval_machine_registers{frame + code(at + 3) + 1}(1);
                if operation == OPERATION_ADD
                    result = interval_of(x(1) + y);
                elseif operation == OPERATION_MULTIPLY
                    result = interval_of(x(1) * y);
                else
                    result = interval_of(x(1) - y);
                end
            end

            interval_machine_registers{first + k + 1} = result;
        end
    end
%@ function interval_machine_run
    % Works out the other steps of the program at start.
    function interval_machine_run(code, start, frame)
        first = frame + code(start + HEADER_INPUTS + 1);
        for k = code(start + HEADER_FIXED_STEPS + 1):code(start + HEADER_STEPS + 1) - 1
            at = start + HEADER_LENGTH + 3 * k;
            operation = code(at + 1);
            if operation <= OPERATION_MULTIPLY
                x = interval_machine_registers{frame + code(at + 2) + 1};
                y = interval_machine_registers{frame + code(at + 3) + 1};
                if operation == OPERATION_MULTIPLY
                    interval_machine_registers{first + k + 1} = interval_multiply(x, y);
                elseif operation == OPERATION_ADD
                    interval_machine_registers{first + k + 1} = interval_add(x, y);
                else
                    interval_machine_registers{first + k + 1} = interval_subtract(x, y);
                end
            else
                interval_machine_registers{first + k + 1} = interval_machine_apply(code, start, frame, operation, ...
                        code(at + 2), code(at + 3));
            end
        end
    end
%@ function interval_machine_reserve
    function interval_machine_reserve(count)
        if numel(interval_machine_registers) < count
            interval_machine_registers{2 * (count)} = [];
        end
        if numel(interval_machine_moves) < count
            interval_machine_moves(2 * (count)) = 0;
        end
    end
%@ function interval_machine_enter
    % Gives the integrand of a program's step its arguments, and returns its frame.
    function out = interval_machine_enter(code, start, frame, list)
        next = frame + code(start + HEADER_INPUTS + 1) + code(start + HEADER_STEPS + 1);
        for k = 1:code(code(list + 2) + HEADER_INPUTS + 1) - 1
            interval_machine_registers{next + k + 1} = interval_machine_registers{frame + code(list + 1 + k + 1) + 1};
            interval_machine_moves(next + k + 1) = interval_machine_moves(frame + code(list + 1 + k + 1) + 1);
        end

        out = next;
    end
%@ function interval_machine_integrand_at
    % Bounds an integrand, whose arguments are in its frame.
    function out = interval_machine_integrand_at(code, start, frame, t)
        interval_machine_registers{frame + 1} = t;
        interval_machine_run(code, start, frame);
        out = interval_machine_registers{interval_machine_register_of(code, start, frame, 0) + 1};
    end
%@ function interval_machine_mark_moves
    % Works out which steps of an integrand move, from which of its inputs do.
    function interval_machine_mark_moves(code, start, frame, variable_moves)
        first = frame + code(start + HEADER_INPUTS + 1);
        any_moves = variable_moves;
        interval_machine_moves(frame + 1) = variable_moves;
        for register = frame + 1:first - 1
            any_moves = any_moves || interval_machine_moves(register + 1);
        end

        for k = 0:code(start + HEADER_STEPS + 1) - 1
            at = start + HEADER_LENGTH + 3 * k;
            if any_moves
                count = operands_count(code, at);
            else
                count = 0;
            end
            moves = false;
            for i = 0:count - 1
                moves = moves || interval_machine_moves(frame + operands_at(code, at, i) + 1);
            end

            interval_machine_moves(first + k + 1) = moves;
        end
    end
%@ function interval_machine_has_wide_arguments
    function out = interval_machine_has_wide_arguments(code, start, frame)
        is_wide = false;
        for register = frame + 1:frame + code(start + HEADER_INPUTS + 1) - 1
            argument = interval_machine_registers{register + 1};
            is_wide = is_wide || interval_width(argument) > INTERVAL_MACHINE_WIDE_SHARE ...
                    * low_of(interval_abs(argument)) + TOLERANCE_ROUNDING;
        end

        out = is_wide;
    end
%@ function interval_machine_register_of
    % The register of a program's result.
    function out = interval_machine_register_of(code, start, frame, result)
        out = frame + code(start + HEADER_LENGTH + 3 * code(start + HEADER_STEPS + 1) + result + 1);
    end
%@ function interval_machine_is_short
    function out = interval_machine_is_short(x)
        out = x(1) == x(2) && abs(x(1)) < INTERVAL_MACHINE_SHORT_SIZE && floor(x(1) / INTERVAL_MACHINE_SHORT_UNIT) ...
                == x(1) / INTERVAL_MACHINE_SHORT_UNIT;
    end
%@ function interval_machine_require
    % A step that is singular at 0 leaves the mean-value theorem of use if that is only where a decision ends.
    function interval_machine_require(is_smooth, ends_at_zero, code, frame, register)
        if ~is_smooth && interval_machine_moves(frame + register + 1) && ~(ends_at_zero && interval_machine_ends > 0)
            is_decision = interval_machine_depth == 0 && register < code(HEADER_VARYING + 1);
            if ends_at_zero && is_decision && interval_machine_regularity ~= REGULARITY_ROUGH
                interval_machine_regularity = REGULARITY_SINGULAR_AT_ZERO;
            else
                interval_machine_regularity = REGULARITY_ROUGH;
            end
        end
    end
%@ function interval_machine_apply
    % Bounds one step.
    function out = interval_machine_apply(code, start, frame, operation, argument, operand)
        x = interval_machine_registers{frame + argument + 1};
        switch operation
%@ if WholePower
            case OPERATION_WHOLE_POWER
                interval_machine_require(operand >= 0 || x(1) > 0 || x(2) < 0, x(1) == 0 || x(2) == 0, code, frame, ...
                        argument);
                out = interval_whole_power(x, operand);
                return;
%@ end
%@ if Negate
            case OPERATION_NEGATE
                out = interval_negate(x);
                return;
%@ end
%@ if Multiply
            case OPERATION_MULTIPLY
                out = interval_multiply(x, interval_machine_registers{frame + operand + 1});
                return;
%@ end
%@ if Add
            case OPERATION_ADD
                out = interval_add(x, interval_machine_registers{frame + operand + 1});
                return;
%@ end
%@ if Subtract
            case OPERATION_SUBTRACT
                out = interval_subtract(x, interval_machine_registers{frame + operand + 1});
                return;
%@ end
%@ if Net
            case OPERATION_NET
                out = interval_subtract(x, interval_machine_registers{frame + operand + 1});
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                interval_machine_require(~interval_has_zero(interval_machine_registers{frame + operand + 1}), false, ...
                        code, frame, operand);
                out = interval_divide(x, interval_machine_registers{frame + operand + 1});
                return;
%@ end
%@ if NotNegative
            case OPERATION_NOT_NEGATIVE
                out = interval_within(x, 0.0, Inf);
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                out = interval_machine_power(code, frame, argument, x, ...
                        interval_machine_registers{frame + operand + 1}, ~interval_machine_moves(frame + operand + 1));
                return;
%@ end
%@ if ExpMoment
            case OPERATION_EXP_MOMENT
                out = interval_exp_moment(x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if Exp
            case OPERATION_EXP
                out = interval_exp(x);
                return;
%@ end
%@ if Sqrt
            case OPERATION_SQRT
                interval_machine_require(x(1) > 0, x(1) == 0, code, frame, argument);
                out = interval_sqrt(x);
                return;
%@ end
%@ if Log
            case OPERATION_LOG
                interval_machine_require(x(1) > 0, x(1) == 0, code, frame, argument);
                out = interval_log(x);
                return;
%@ end
%@ if LogMoment
            case OPERATION_LOG_MOMENT
                interval_machine_require(x(1) > -1, false, code, frame, argument);
                out = interval_log_moment(x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                interval_machine_require(x(1) > 0 || x(2) < 0, false, code, frame, argument);
                out = interval_machine_by_sign(x, interval_machine_registers{frame + code(operand + 1) + 1}, ...
                        interval_machine_registers{frame + code(operand + 2) + 1}, ...
                        interval_machine_registers{frame + code(operand + 3) + 1});
                return;
%@ end
%@ if Abs
            case OPERATION_ABS
                out = interval_abs(x);
                return;
%@ end
%@ if Min
            case OPERATION_MIN
                out = [least(x(1), interval_machine_registers{frame + operand + 1}(1)), ...
                        least(x(2), interval_machine_registers{frame + operand + 1}(2))];
                return;
%@ end
%@ if Max
            case OPERATION_MAX
                out = [most(x(1), interval_machine_registers{frame + operand + 1}(1)), ...
                        most(x(2), interval_machine_registers{frame + operand + 1}(2))];
                return;
%@ end
%@ if Sin
            case OPERATION_SIN
                out = interval_sin(x);
                return;
%@ end
%@ if Cos
            case OPERATION_COS
                out = interval_cos(x);
                return;
%@ end
%@ if Erf
            case OPERATION_ERF
                out = interval_erf(x);
                return;
%@ end
%@ if NormalCdf
            case OPERATION_NORMAL_CDF
                out = interval_normal_cdf(x);
                return;
%@ end
%@ if Floor
            case OPERATION_FLOOR
                out = interval_machine_floor(x, code, start, frame, argument);
                return;
%@ end
%@ if Gamma
            case OPERATION_GAMMA
                out = interval_machine_finite(gamma_bounds_gamma(x), code, frame, argument);
                return;
%@ end
%@ if LogGamma
            case OPERATION_LOG_GAMMA
                out = interval_machine_finite(gamma_bounds_logarithm(x, operand), code, frame, argument);
                return;
%@ end
%@ if LowerGamma
            case OPERATION_LOWER_GAMMA
                out = interval_machine_gamma_share(code, frame, argument, operand, false);
                return;
%@ end
%@ if UpperGamma
            case OPERATION_UPPER_GAMMA
                out = interval_machine_gamma_share(code, frame, argument, operand, true);
                return;
%@ end
%@ if ArcTangent
            case OPERATION_ARC_TANGENT
                out = rising_bounds_arc_tangent(x);
                return;
%@ end
%@ if HyperbolicTangent
            case OPERATION_HYPERBOLIC_TANGENT
                out = rising_bounds_hyperbolic_tangent(x);
                return;
%@ end
%@ if LambertW
            case OPERATION_LAMBERT_W
                interval_machine_require(x(1) > -0.367879441171, false, code, frame, argument);
                out = rising_bounds_lambert_w(x);
                return;
%@ end
%@ if NormalInverse
            case OPERATION_NORMAL_INVERSE
                interval_machine_require(x(1) > 0 && x(2) < 1, false, code, frame, argument);
                out = rising_bounds_normal_inverse(x);
                return;
%@ end
%@ if Root
            case OPERATION_ROOT
                out = root_finder_enclose(code, code(operand + 2), interval_machine_enter(code, start, frame, ...
                        operand), frame + argument, frame + code(operand + 1));
                return;
%@ end
%@ if Series
            case OPERATION_SERIES
                out = summer_enclose(code, code(operand + 2), interval_machine_enter(code, start, frame, operand), ...
                        frame + argument, frame + code(operand + 1));
                return;
%@ end
%@ if SampledRoot
            case OPERATION_SAMPLED_ROOT
                out = interval_machine_unknown();
                return;
%@ end
%@ if Flow
            case OPERATION_FLOW
                out = interval_machine_unknown();
                return;
%@ end
%@ if Stumpff
            case OPERATION_STUMPFF
                out = interval_stumpff(x, operand);
                return;
%@ end
%@ if ExpDifference
            case OPERATION_EXP_DIFFERENCE
                out = interval_machine_exp_difference(code, frame, operand);
                return;
%@ end
%@ if Integral
            case OPERATION_INTEGRAL
                out = integrator_enclose(code, code(operand + 2), interval_machine_enter(code, start, frame, ...
                        operand), frame + argument, frame + code(operand + 1));
                return;
%@ end
%@ if Infinity
            case OPERATION_INFINITY
                out = interval_of(Inf);
                return;
%@ end
            otherwise
                out = interval_empty();
                return;
        end
    end
%@ function interval_machine_floor
    function out = interval_machine_floor(x, code, start, frame, argument)
        low = floor(x(1));
        high = floor(x(2));
        interval_machine_require(x(1) > high, false, code, frame, argument);

        % A value that is whole but for rounding counts as whole.
        if low < high && whole_below(x(1)) == high && x(2) - high <= TOLERANCE_NOISE * abs(high)
            out = [high, high];
            return;
        end

        % A floor that a formula uses twice has the same value both times, which a range of two values forgets.
        if start > 0 || interval_machine_forks == 0 || interval_machine_forks >= INTERVAL_MACHINE_MOST_FORKS ...
                || high ~= low + 1
            out = [low, high];
            return;
        end

        if mod(floor(interval_machine_fork / interval_machine_forks), 2) == 0
            chosen = low;
        else
            chosen = high;
        end
        interval_machine_forks = interval_machine_forks * 2;
        out = [chosen, chosen];
    end
%@ function interval_machine_unknown
    function out = interval_machine_unknown()
        interval_machine_regularity = REGULARITY_ROUGH;
        out = interval_entire();
    end
%@ function interval_machine_finite
    % The gamma function and its kin are smooth above 0, and below wherever they are finite.
    function out = interval_machine_finite(value, code, frame, argument)
        interval_machine_require(interval_machine_registers{frame + argument + 1}(1) > 0 ...
                || interval_is_finite(value), false, code, frame, argument);
        out = value;
    end
%@ function interval_machine_gamma_share
    function out = interval_machine_gamma_share(code, frame, argument, shape, is_upper)
        x = interval_machine_registers{frame + argument + 1};
        interval_machine_require(x(1) > 0 || x(2) < 0, x(1) == 0, code, frame, argument);
        interval_machine_require(interval_machine_registers{frame + shape + 1}(1) > 0, false, code, frame, shape);
        out = gamma_bounds_share(x, interval_machine_registers{frame + shape + 1}, is_upper);
    end
%@ function interval_machine_power
    function out = interval_machine_power(code, frame, argument, x, y, is_exponent_fixed)
        is_whole = is_exponent_fixed && interval_is_whole(y);
        interval_machine_require(x(1) > 0 || (is_whole && (y(1) >= 0 || x(2) < 0)), x(1) == 0, code, frame, argument);
        if ~is_exponent_fixed && ~(x(1) > 0) && ~(x(1) == 0 && interval_machine_ends > 0)
            interval_machine_regularity = REGULARITY_ROUGH;
        end

        out = interval_pow(x, y);
    end
%@ function interval_machine_by_sign
    function out = interval_machine_by_sign(test, below, zero, above)
        if test(1) < 0
            result = below;
        else
            result = interval_empty();
        end
        if interval_has_zero(test)
            result = interval_hull(result, zero);
        end
        if test(2) > 0
            out = interval_hull(result, above);
        else
            out = result;
        end
    end
%@ function interval_machine_exp_difference
    % It increases with each node.
    function out = interval_machine_exp_difference(code, frame, list)
        count = code(list + 1);
        lows = zeros(1, count);
        highs = zeros(1, count);
        for i = 0:count - 1
            node = interval_machine_registers{frame + code(list + 1 + i + 1) + 1};
            if interval_is_empty(node)
                out = node;
                return;
            end

            lows(i + 1) = node(1);
            highs(i + 1) = node(2);
        end

        out = [low_of(interval_exp_difference_at(lows, count)), high_of(interval_exp_difference_at(highs, count))];
    end
%@ whole OPERATION_ADD
    % The second operand is a register.
    OPERATION_ADD = 0;
%@ whole OPERATION_SUBTRACT
    OPERATION_SUBTRACT = 1;
%@ whole OPERATION_MULTIPLY
    OPERATION_MULTIPLY = 2;
%@ whole OPERATION_DIVIDE
    OPERATION_DIVIDE = 3;
%@ whole OPERATION_MIN
    OPERATION_MIN = 4;
%@ whole OPERATION_MAX
    OPERATION_MAX = 5;
%@ whole OPERATION_POW
    OPERATION_POW = 6;
%@ whole OPERATION_NET
    OPERATION_NET = 7;
%@ whole OPERATION_NEGATE
    % There is no second operand.
    OPERATION_NEGATE = 8;
%@ whole OPERATION_SQRT
    OPERATION_SQRT = 9;
%@ whole OPERATION_ABS
    OPERATION_ABS = 10;
%@ whole OPERATION_EXP
    OPERATION_EXP = 11;
%@ whole OPERATION_LOG
    OPERATION_LOG = 12;
%@ whole OPERATION_SIN
    OPERATION_SIN = 13;
%@ whole OPERATION_COS
    OPERATION_COS = 14;
%@ whole OPERATION_ERF
    OPERATION_ERF = 15;
%@ whole OPERATION_NORMAL_CDF
    OPERATION_NORMAL_CDF = 16;
%@ whole OPERATION_FLOOR
    OPERATION_FLOOR = 17;
%@ whole OPERATION_NOT_NEGATIVE
    OPERATION_NOT_NEGATIVE = 18;
%@ whole OPERATION_INFINITY
    OPERATION_INFINITY = 19;
%@ whole OPERATION_UNDEFINED
    OPERATION_UNDEFINED = 20;
%@ whole OPERATION_WHOLE_POWER
    % The second operand is a whole number.
    OPERATION_WHOLE_POWER = 21;
%@ whole OPERATION_STUMPFF
    OPERATION_STUMPFF = 22;
%@ whole OPERATION_EXP_MOMENT
    % The second operand is the place of a list in the code: two orders; three registers; a count and registers.
    OPERATION_EXP_MOMENT = 23;
%@ whole OPERATION_LOG_MOMENT
    OPERATION_LOG_MOMENT = 24;
%@ whole OPERATION_BY_SIGN
    OPERATION_BY_SIGN = 25;
%@ whole OPERATION_EXP_DIFFERENCE
    OPERATION_EXP_DIFFERENCE = 26;
%@ whole OPERATION_INTEGRAL
    % The first argument is the lower limit. The list has the upper limit, the place of the integrand's program, and its
    % arguments.
    OPERATION_INTEGRAL = 27;
%@ whole OPERATION_ROOT
    % As an integral. The first finds a root by intervals, and the second by samples. The third is a sum.
    OPERATION_ROOT = 28;
%@ whole OPERATION_SAMPLED_ROOT
    OPERATION_SAMPLED_ROOT = 29;
%@ whole OPERATION_SERIES
    OPERATION_SERIES = 30;
%@ whole OPERATION_FLOW
    % As an integral. The limits are the index of a level, and 1 if the rates have kinks. The program has those rates.
    OPERATION_FLOW = 31;
%@ whole OPERATION_LOG_GAMMA
    % The second operand is an order.
    OPERATION_LOG_GAMMA = 32;
%@ whole OPERATION_LOWER_GAMMA
    % The second operand is the register of the shape.
    OPERATION_LOWER_GAMMA = 33;
%@ whole OPERATION_UPPER_GAMMA
    OPERATION_UPPER_GAMMA = 34;
%@ whole OPERATION_GAMMA
    % There is no second operand.
    OPERATION_GAMMA = 35;
%@ whole OPERATION_ARC_TANGENT
    OPERATION_ARC_TANGENT = 36;
%@ whole OPERATION_HYPERBOLIC_TANGENT
    OPERATION_HYPERBOLIC_TANGENT = 37;
%@ whole OPERATION_LAMBERT_W
    OPERATION_LAMBERT_W = 38;
%@ whole OPERATION_NORMAL_INVERSE
    OPERATION_NORMAL_INVERSE = 39;
%@ overview Header
    % ---- Header ----
    % A program is whole numbers: a header, its steps, and the registers of its results. The first registers are its
    % inputs, and each step writes the next. An integrand's first input is its variable.
%@ whole HEADER_INPUTS
    HEADER_INPUTS = 0;
%@ whole HEADER_FIXED_STEPS
    % How many of the steps, from the first, depend on no decision.
    HEADER_FIXED_STEPS = 1;
%@ whole HEADER_STEPS
    HEADER_STEPS = 2;
%@ whole HEADER_RESULTS
    HEADER_RESULTS = 3;
%@ whole HEADER_REGISTERS
    % How many registers it needs, with those of the integrands inside it.
    HEADER_REGISTERS = 4;
%@ whole HEADER_IDENTITY
    % This number and the next are a digest of its steps, by which an integrand is known again.
    HEADER_IDENTITY = 5;
%@ whole HEADER_VARYING
    % How many of the inputs, from the first, vary: the decisions, or an integrand's every input.
    HEADER_VARYING = 7;
%@ whole HEADER_KIND
    % For a program that a step runs, the operation of that step.
    HEADER_KIND = 8;
%@ whole HEADER_LENGTH
    HEADER_LENGTH = 9;
%@ whole REGULARITY_SMOOTH
    % Defined and differentiable on all of it.
    REGULARITY_SMOOTH = 0;
%@ whole REGULARITY_SINGULAR_AT_ZERO
    % Smooth, except where a decision is 0 on the box's edge.
    REGULARITY_SINGULAR_AT_ZERO = 1;
%@ whole REGULARITY_ROUGH
    % Only the bounds on its value can be used.
    REGULARITY_ROUGH = 2;
%@ overview Operands
    % ---- Operands ----
    % The registers that a step reads, given its place in the code.
%@ function operands_has_program
    function out = operands_has_program(operation)
        out = operation >= OPERATION_INTEGRAL && operation <= OPERATION_FLOW;
    end
%@ function operands_has_two_registers
    function out = operands_has_two_registers(operation)
        out = operation <= OPERATION_NET || operation == OPERATION_LOWER_GAMMA || operation == OPERATION_UPPER_GAMMA;
    end
%@ function operands_count
    function out = operands_count(code, at)
        operation = code(at + 1);
        list = code(at + 3);
        if operands_has_two_registers(operation)
            out = 2;
        elseif operation == OPERATION_INFINITY || operation == OPERATION_UNDEFINED
            out = 0;
        elseif operation == OPERATION_BY_SIGN
            out = 4;
        elseif operation == OPERATION_EXP_DIFFERENCE
            out = code(list + 1);
        elseif operands_has_program(operation)
            out = code(code(list + 2) + HEADER_INPUTS + 1) + 1;
        else
            out = 1;
        end
    end
%@ function operands_at
    function out = operands_at(code, at, i)
        operation = code(at + 1);
        list = code(at + 3);
        if i == 0
            out = code(at + 2);
        elseif operands_has_two_registers(operation)
            out = list;
        elseif operation == OPERATION_EXP_DIFFERENCE
            out = code(list + 1 + i + 1);
        elseif operation == OPERATION_BY_SIGN || i == 1
            out = code(list + i);
        else
            out = code(list + i + 1);
        end
    end
%@ overview PointMachine
    % ---- PointMachine ----
    % Runs an integrand's program at one point. Each program that is running has a frame of the registers.
%@ field point_machine_registers
    point_machine_registers = zeros(1, 0);
%@ function point_machine_start
    % Gives the outermost integrand the values that it takes from the formula round it.
    function point_machine_start(code, frame, arguments_)
        if numel(point_machine_registers) < frame + code(HEADER_REGISTERS + 1)
            point_machine_registers(2 * (frame + code(HEADER_REGISTERS + 1))) = 0;
        end
        for k = 1:code(HEADER_INPUTS + 1) - 1
            point_machine_registers(frame + k + 1) = arguments_(k);
        end
    end
%@ function point_machine_value_at
    % The value of the program at start, whose arguments are in its frame.
    function out = point_machine_value_at(code, start, frame, t)
        first = frame + code(start + HEADER_INPUTS + 1);
        steps = code(start + HEADER_STEPS + 1);
        point_machine_registers(frame + 1) = t;
        for k = 0:steps - 1
            at = start + HEADER_LENGTH + 3 * k;
            point_machine_registers(first + k + 1) = point_machine_apply(code, frame, code(at + 1), ...
                    point_machine_registers(frame + code(at + 2) + 1), code(at + 3), first + steps);
        end

        out = point_machine_registers(frame + code(start + HEADER_LENGTH + 3 * steps + 1) + 1);
    end
%@ function point_machine_apply
    function out = point_machine_apply(code, frame, operation, x, operand, next_frame)
        switch operation
%@ if Multiply
            case OPERATION_MULTIPLY
                out = x * point_machine_registers(frame + operand + 1);
                return;
%@ end
%@ if Add
            case OPERATION_ADD
                out = x + point_machine_registers(frame + operand + 1);
                return;
%@ end
%@ if Subtract
            case OPERATION_SUBTRACT
                out = x - point_machine_registers(frame + operand + 1);
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                out = x / point_machine_registers(frame + operand + 1);
                return;
%@ end
%@ if Min
            case OPERATION_MIN
                out = least(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if Max
            case OPERATION_MAX
                out = most(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                out = real_pow(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if Net
            case OPERATION_NET
                out = gap(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if Negate
            case OPERATION_NEGATE
                out = -x;
                return;
%@ end
%@ if Sqrt
            case OPERATION_SQRT
                out = real_sqrt(x);
                return;
%@ end
%@ if Abs
            case OPERATION_ABS
                out = abs(x);
                return;
%@ end
%@ if Exp
            case OPERATION_EXP
                out = exp(x);
                return;
%@ end
%@ if Log
            case OPERATION_LOG
                out = real_log(x);
                return;
%@ end
%@ if Sin
            case OPERATION_SIN
                out = sin(x);
                return;
%@ end
%@ if Cos
            case OPERATION_COS
                out = cos(x);
                return;
%@ end
%@ if Erf
            case OPERATION_ERF
                out = erf(x);
                return;
%@ end
%@ if NormalCdf
            case OPERATION_NORMAL_CDF
                out = normal_cdf(x);
                return;
%@ end
%@ if Floor
            case OPERATION_FLOOR
                out = whole_below(x);
                return;
%@ end
%@ if Gamma
            case OPERATION_GAMMA
                out = gamma_function(x);
                return;
%@ end
%@ if LogGamma
            case OPERATION_LOG_GAMMA
                out = log_gamma(x, operand);
                return;
%@ end
%@ if LowerGamma
            case OPERATION_LOWER_GAMMA
                out = lower_gamma(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if UpperGamma
            case OPERATION_UPPER_GAMMA
                out = upper_gamma(x, point_machine_registers(frame + operand + 1));
                return;
%@ end
%@ if ArcTangent
            case OPERATION_ARC_TANGENT
                out = arc_tangent(x);
                return;
%@ end
%@ if HyperbolicTangent
            case OPERATION_HYPERBOLIC_TANGENT
                out = hyperbolic_tangent(x);
                return;
%@ end
%@ if LambertW
            case OPERATION_LAMBERT_W
                out = lambert_w(x);
                return;
%@ end
%@ if NormalInverse
            case OPERATION_NORMAL_INVERSE
                out = normal_inverse(x);
                return;
%@ end
%@ if Infinity
            case OPERATION_INFINITY
                out = Inf;
                return;
%@ end
%@ if WholePower
            case OPERATION_WHOLE_POWER
                if operand == 2
                    out = x * x;
                    return;
                elseif operand == -1
                    out = 1 / x;
                    return;
                else
                    out = real_pow(x, operand);
                    return;
                end
%@ end
%@ if Stumpff
            case OPERATION_STUMPFF
                out = stumpff(x, operand);
                return;
%@ end
%@ if ExpMoment
            case OPERATION_EXP_MOMENT
                out = exp_moment(x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if LogMoment
            case OPERATION_LOG_MOMENT
                out = log_moment(x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                out = by_sign(x, point_machine_registers(frame + code(operand + 1) + 1), ...
                        point_machine_registers(frame + code(operand + 2) + 1), ...
                        point_machine_registers(frame + code(operand + 3) + 1));
                return;
%@ end
%@ if ExpDifference
            case OPERATION_EXP_DIFFERENCE
                out = point_machine_exp_difference(code, frame, operand);
                return;
%@ end
            otherwise
                if operands_has_program(operation)
                    out = point_machine_inner(code, frame, x, operand, next_frame);
                    return;
                else
                    out = NaN;
                    return;
                end
        end
    end
%@ function point_machine_exp_difference
    function out = point_machine_exp_difference(code, frame, list)
        nodes = zeros(1, code(list + 1));
        for i = 0:code(list + 1) - 1
            nodes(i + 1) = point_machine_registers(frame + code(list + 1 + i + 1) + 1);
        end

        out = exp_difference_of(nodes, code(list + 1));
    end
%@ function point_machine_inner
    function out = point_machine_inner(code, frame, from, list, next_frame)
        start = code(list + 2);
        for k = 1:code(start + HEADER_INPUTS + 1) - 1
            point_machine_registers(next_frame + k + 1) = point_machine_registers(frame + code(list + 1 + k + 1) + 1);
        end

        out = integrator_apply(code, start, next_frame, from, point_machine_registers(frame + code(list + 1) + 1));
    end
%@ overview TaylorMachine
    % ---- TaylorMachine ----
    % Runs a program on Taylor models of degree 2 (Makino and Berz): each value is a quadratic in the decisions, give or
    % take a remainder. Terms that cancel then do so in the bound too, and its excess falls with the cube of the box's
    % width.
    % Each decision is scaled to run from -1 to 1. Coefficients are doubles, and their rounding is added to the
    % remainder. The registers are numbered as those of the IntervalMachine, which supplies the constants.
%@ constant TAYLOR_MACHINE_COEFFICIENT_ROUNDING
    % A coefficient takes at most four roundings in a step, and a sum of sizes at most a hundred.
    TAYLOR_MACHINE_COEFFICIENT_ROUNDING = 1e-15;
%@ constant TAYLOR_MACHINE_SUM_ROUNDING
    TAYLOR_MACHINE_SUM_ROUNDING = 1.0000000000001;
%@ constant TAYLOR_MACHINE_UNDERFLOW
    % More than all that can underflow in a step.
    TAYLOR_MACHINE_UNDERFLOW = 1e-290;
%@ whole TAYLOR_MACHINE_SPARES
    % A program's frame is followed by this many registers for work.
    TAYLOR_MACHINE_SPARES = 3;
%@ whole TERMS
    TERMS = floor(MODEL_DECISIONS * (MODEL_DECISIONS + 3) / 2);
%@ field taylor_machine_coefficients
    % For each register: the coefficient of each decision, then of each product of one with itself or an earlier one.
    taylor_machine_coefficients = zeros(1, 0);
%@ field taylor_machine_linear
    % The sums of the sizes of the linear coefficients, and of the quadratic ones.
    taylor_machine_linear = zeros(1, 0);
%@ field taylor_machine_quadratic
    taylor_machine_quadratic = zeros(1, 0);
%@ field taylor_machine_spare
    % The first register that is free for work.
    taylor_machine_spare = 0;
%@ field taylor_machine_centres
    % The constant term in each register.
    taylor_machine_centres = zeros(1, 0);
%@ field taylor_machine_remainders
    % How far each register's value may be from its quadratic; not finite where nothing is known.
    taylor_machine_remainders = zeros(1, 0);
%@ function taylor_machine_slope
    function out = taylor_machine_slope(register, i)
        out = taylor_machine_coefficients(register * TERMS + i + 1);
    end
%@ function taylor_machine_bend
    % The coefficient of the product of decisions i and j, where j is at most i.
    function out = taylor_machine_bend(register, i, j)
        out = taylor_machine_coefficients(register * TERMS + N + floor(i * (i + 1) / 2) + j + 1);
    end
%@ function taylor_machine_range
    function out = taylor_machine_range(register)
        reach = taylor_machine_reach(register);
        if isfinite(reach + taylor_machine_centres(register + 1))
            out = interval_add([-reach, reach], interval_of(taylor_machine_centres(register + 1)));
        else
            out = interval_entire();
        end
    end
%@ function taylor_machine_load
    % Takes the constants of a program that the IntervalMachine has loaded.
    function taylor_machine_load(code, frame)
        count = frame + code(HEADER_REGISTERS + 1) + TAYLOR_MACHINE_SPARES;
        if numel(taylor_machine_coefficients) < count * TERMS + 1
            taylor_machine_coefficients(2 * (count * TERMS + 1)) = 0;
        end
        if numel(taylor_machine_centres) < count
            taylor_machine_centres(2 * (count)) = 0;
        end
        if numel(taylor_machine_remainders) < count
            taylor_machine_remainders(2 * (count)) = 0;
        end
        if numel(taylor_machine_linear) < count
            taylor_machine_linear(2 * (count)) = 0;
        end
        if numel(taylor_machine_quadratic) < count
            taylor_machine_quadratic(2 * (count)) = 0;
        end
        for register = frame + N:frame + code(HEADER_INPUTS + 1) + code(HEADER_FIXED_STEPS + 1) - 1
            taylor_machine_set_range(register, interval_machine_registers{register + 1});
        end
    end
%@ function taylor_machine_run
    % Runs a program for decisions that lie within their reaches of the middle.
    function taylor_machine_run(code, frame, middle, reaches)
        taylor_machine_spare = frame + code(HEADER_REGISTERS + 1);
        for i = 0:N - 1
            taylor_machine_set_range(frame + i, interval_of(middle(i + 1)));
            taylor_machine_coefficients((frame + i) * TERMS + i + 1) = reaches(i + 1);
            taylor_machine_linear(frame + i + 1) = reaches(i + 1);
        end

        for k = code(HEADER_FIXED_STEPS + 1):code(HEADER_STEPS + 1) - 1
            at = HEADER_LENGTH + 3 * k;
            result = frame + code(HEADER_INPUTS + 1) + k;
            operation = code(at + 1);
            if operation == OPERATION_MULTIPLY
                taylor_machine_multiply(result, frame + code(at + 2), frame + code(at + 3));
            elseif operation <= OPERATION_SUBTRACT || operation == OPERATION_NET
                if operation == OPERATION_ADD
                    sign = 1.0;
                else
                    sign = -1.0;
                end
                taylor_machine_add_scaled(result, frame + code(at + 2), sign, frame + code(at + 3));
            elseif ~taylor_machine_apply(code, frame, result, operation, frame + code(at + 2), code(at + 3))
                taylor_machine_apply_to_ranges(code, frame, k);
            end
        end
    end
%@ function taylor_machine_add_scaled
    % Sets a register to x + weight*y. It may be either of them.
    function taylor_machine_add_scaled(result, x, weight, y)
        size = abs(taylor_machine_centres(x + 1)) + taylor_machine_linear(x + 1) + taylor_machine_quadratic(x + 1) ...
                + abs(weight) * (abs(taylor_machine_centres(y + 1)) + taylor_machine_linear(y + 1) ...
                + taylor_machine_quadratic(y + 1));
        remainder = taylor_machine_remainders(x + 1) + abs(weight) * taylor_machine_remainders(y + 1) ...
                + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size;
        taylor_machine_combine(result, 1.0, x, weight, y, 0.0);
        taylor_machine_centres(result + 1) = taylor_machine_centres(x + 1) + weight * taylor_machine_centres(y + 1);
        taylor_machine_remainders(result + 1) = remainder * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
    end
%@ function taylor_machine_reach
    % How far a register's value can be from its constant term.
    function out = taylor_machine_reach(register)
        out = (taylor_machine_linear(register + 1) + taylor_machine_quadratic(register + 1) ...
                + taylor_machine_remainders(register + 1)) * TAYLOR_MACHINE_SUM_ROUNDING;
    end
%@ function taylor_machine_set_range
    function taylor_machine_set_range(register, range)
        for k = register * TERMS:(register + 1) * TERMS - 1
            taylor_machine_coefficients(k + 1) = 0.0;
        end

        taylor_machine_linear(register + 1) = 0.0;
        taylor_machine_quadratic(register + 1) = 0.0;
        if range(1) == range(2)
            taylor_machine_centres(register + 1) = range(1);
        else
            taylor_machine_centres(register + 1) = interval_middle(range);
        end
        taylor_machine_remainders(register + 1) = most(range(2) - taylor_machine_centres(register + 1), ...
                taylor_machine_centres(register + 1) - range(1)) * TAYLOR_MACHINE_SUM_ROUNDING;
    end
%@ function taylor_machine_combine
    % The terms that vary become those of a*x + b*y, and c times the product of their linear parts.
    function taylor_machine_combine(result, a, x, b, y, c)
        to = result * TERMS;
        left = x * TERMS;
        right = y * TERMS;
        sum = 0.0;
        k = N;
        for i = 0:N - 1
            of_left = c * taylor_machine_coefficients(left + i + 1);
            of_right = c * taylor_machine_coefficients(right + i + 1);
            for j = 0:i
                if i == j
                    cross = of_left * taylor_machine_coefficients(right + i + 1);
                else
                    cross = of_left * taylor_machine_coefficients(right + j + 1) ...
                            + of_right * taylor_machine_coefficients(left + j + 1);
                end
                term = a * taylor_machine_coefficients(left + k + 1) + b * taylor_machine_coefficients(right + k ...
                        + 1) + cross;
                taylor_machine_coefficients(to + k + 1) = term;
                sum = sum + abs(term);
                k = k + 1;
            end
        end

        taylor_machine_quadratic(result + 1) = sum;
        sum = 0.0;
        for i = 0:N - 1
            term = a * taylor_machine_coefficients(left + i + 1) + b * taylor_machine_coefficients(right + i + 1);
            taylor_machine_coefficients(to + i + 1) = term;
            sum = sum + abs(term);
        end

        taylor_machine_linear(result + 1) = sum;
    end
%@ function taylor_machine_multiply
    function taylor_machine_multiply(result, x, y)
        left = abs(taylor_machine_centres(x + 1)) + taylor_machine_linear(x + 1) + taylor_machine_quadratic(x + 1);
        right = abs(taylor_machine_centres(y + 1)) + taylor_machine_linear(y + 1) + taylor_machine_quadratic(y + 1);
        higher = taylor_machine_linear(x + 1) * taylor_machine_quadratic(y + 1) + taylor_machine_quadratic(x + 1) ...
                * (taylor_machine_linear(y + 1) + taylor_machine_quadratic(y + 1));
        carried = taylor_machine_remainders(x + 1) * (right + taylor_machine_remainders(y + 1)) ...
                + taylor_machine_remainders(y + 1) * left;
        taylor_machine_combine(result, taylor_machine_centres(y + 1), x, taylor_machine_centres(x + 1), y, 1.0);
        taylor_machine_centres(result + 1) = taylor_machine_centres(x + 1) * taylor_machine_centres(y + 1);
        taylor_machine_remainders(result + 1) = (higher + carried + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * left ...
                * right) * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
    end
%@ function taylor_machine_compose
    % A function of x, given its Taylor coefficients at x's centre, and a bound on that of the cube.
    function out = taylor_machine_compose(result, x, value, first, second, third)
        reach = taylor_machine_reach(x);
        slope = interval_middle(first);
        bend = interval_middle(second);
        rest = taylor_machine_quadratic(x + 1) + taylor_machine_remainders(x + 1);
        doubt = interval_width(value) + reach * (interval_width(first) + reach * (interval_width(second) ...
                + reach * interval_magnitude(third)));
        dropped = abs(slope) * taylor_machine_remainders(x + 1) + abs(bend) * rest ...
                * (2 * taylor_machine_linear(x + 1) + rest);
        size = interval_magnitude(value) + reach * (abs(slope) + reach * abs(bend));
        taylor_machine_combine(result, slope, x, 0.0, x, bend);
        taylor_machine_centres(result + 1) = interval_middle(value);
        taylor_machine_remainders(result + 1) = (doubt + dropped + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size) ...
                * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
        out = isfinite(taylor_machine_remainders(result + 1));
    end
%@ function taylor_machine_apply
    % False if the step has no expansion here.
    function out = taylor_machine_apply(code, frame, result, operation, x, operand)
        centre = interval_of(taylor_machine_centres(x + 1));
        range = taylor_machine_range(x);
        switch operation
%@ if Negate
            case OPERATION_NEGATE
                out = taylor_machine_compose(result, x, interval_negate(centre), [-1.0, -1.0], [0.0, 0.0], [0.0, 0.0]);
                return;
%@ end
%@ if WholePower
            case OPERATION_WHOLE_POWER
                out = taylor_machine_whole_power(result, x, operand);
                return;
%@ end
%@ if Divide
            case OPERATION_DIVIDE
                out = taylor_machine_divide(result, x, frame + operand);
                return;
%@ end
%@ if Sqrt
            case OPERATION_SQRT
                out = taylor_machine_power(result, x, interval_sqrt(centre), [0.5, 0.5]);
                return;
%@ end
%@ if Pow
            case OPERATION_POW
                out = taylor_machine_pow(result, x, frame + operand);
                return;
%@ end
%@ if Exp
            case OPERATION_EXP
                out = taylor_machine_exp(result, x);
                return;
%@ end
%@ if Log
            case OPERATION_LOG
                out = taylor_machine_log(result, x);
                return;
%@ end
%@ if Abs
            case OPERATION_ABS
                out = (range(1) >= 0 && taylor_machine_compose(result, x, centre, [1.0, 1.0], [0.0, 0.0], ...
                        [0.0, 0.0])) || (range(2) <= 0 && taylor_machine_compose(result, x, interval_negate(centre), ...
                        [-1.0, -1.0], [0.0, 0.0], [0.0, 0.0]));
                return;
%@ end
%@ if BySign
            case OPERATION_BY_SIGN
                out = ~interval_has_zero(range) && taylor_machine_copy(result, ...
                        frame + code(operand + taylor_machine_side(range) + 1));
                return;
%@ end
%@ if Sin
            case OPERATION_SIN
                out = taylor_machine_wave(result, x, interval_sin(centre), interval_cos(centre));
                return;
%@ end
%@ if Cos
            case OPERATION_COS
                out = taylor_machine_wave(result, x, interval_cos(centre), interval_negate(interval_sin(centre)));
                return;
%@ end
%@ if NormalCdf
            case OPERATION_NORMAL_CDF
                out = taylor_machine_bell(result, x, interval_normal_cdf(centre), [1.0, 1.0], 1.0);
                return;
%@ end
%@ if Erf
            case OPERATION_ERF
                out = taylor_machine_bell(result, x, interval_erf(centre), interval_around(real_sqrt(2.0)), 2.0);
                return;
%@ end
%@ if ExpMoment
            case OPERATION_EXP_MOMENT
                out = taylor_machine_exp_moment(result, x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if LogMoment
            case OPERATION_LOG_MOMENT
                out = taylor_machine_log_moment(result, x, code(operand + 1), code(operand + 2));
                return;
%@ end
%@ if ExpDifference
            case OPERATION_EXP_DIFFERENCE
                out = taylor_machine_exp_difference(code, frame, result, operand);
                return;
%@ end
%@ if Integral
            case OPERATION_INTEGRAL
                out = taylor_machine_integral(code, frame, result, x, operand);
                return;
%@ end
            otherwise
                out = false;
                return;
        end
    end
%@ function taylor_machine_apply_to_ranges
    % The step's plain bound, from the ranges of all the registers before it.
    function taylor_machine_apply_to_ranges(code, frame, step)
        first = frame + code(HEADER_INPUTS + 1);
        for register = frame:first + step - 1
            if register < frame + N || register >= first + code(HEADER_FIXED_STEPS + 1)
                interval_machine_registers{register + 1} = taylor_machine_range(register);
            end
        end

        at = HEADER_LENGTH + 3 * step;
        taylor_machine_set_range(first + step, interval_machine_apply(code, 0, frame, code(at + 1), code(at + 2), ...
                code(at + 3)));
    end
%@ function taylor_machine_integral
    % The integral between the centres of its limits, and what each limit adds as it moves.
    function out = taylor_machine_integral(code, frame, result, from, list)
        start = code(list + 2);
        to = frame + code(list + 1);
        fixed_end = frame + code(HEADER_INPUTS + 1) + code(HEADER_FIXED_STEPS + 1);
        for k = 1:code(start + HEADER_INPUTS + 1) - 1
            argument = frame + code(list + 1 + k + 1);
            if argument < frame + N || argument >= fixed_end
                interval_machine_registers{argument + 1} = taylor_machine_range(argument);
            end
        end

        inner = interval_machine_enter(code, 0, frame, list);
        if ~(taylor_machine_at_limit(code, start, inner, taylor_machine_spare, to) && taylor_machine_at_limit(code, ...
                start, inner, taylor_machine_spare + 1, from))
            out = false;
            return;
        end

        % An integral that is undefined between the centres may be defined between other limits.
        between = integrator_enclose_between(code, start, inner, taylor_machine_centres(from + 1), ...
                taylor_machine_centres(to + 1));
        taylor_machine_set_range(result, between);
        taylor_machine_add_scaled(result, result, 1.0, taylor_machine_spare);
        taylor_machine_add_scaled(result, result, -1.0, taylor_machine_spare + 1);
        out = interval_is_finite(between);
    end
%@ function taylor_machine_at_limit
    % The integral from a limit's centre to the limit. Cauchy's estimate bounds the integrand's bend, and with that a
    % difference bounds its slope.
    function out = taylor_machine_at_limit(code, start, frame, result, limit)
        centre = taylor_machine_centres(limit + 1);
        if taylor_machine_reach(limit) == 0 || (isinf(centre) && ~interval_machine_moves(limit + 1))
            taylor_machine_set_range(result, [0.0, 0.0]);
            out = true;
            return;
        end

        range = taylor_machine_range(limit);
        interval_machine_mark_moves(code, start, frame, false);
        all = interval_machine_integrand_at(code, start, frame, range);
        if interval_width(range) < TOLERANCE_NEGLIGIBLE * interval_magnitude(range)
            out = taylor_machine_compose(result, limit, [0.0, 0.0], all, [0.0, 0.0], [0.0, 0.0]);
            return;
        end

        bend = Inf;
        radius = most(low_of(interval_abs(range)) / 2, interval_width(range));
        while radius > interval_width(range) / 4 && isfinite(radius)
            reach = disc_machine_run(code, start, frame, radius, Inf);
            bound = reach / radius / radius * TAYLOR_MACHINE_SUM_ROUNDING;
            if bound > bend / 2 && isfinite(bend)
                break;
            end

            if bound < bend
                bend = bound;
            end
            radius = radius / 4;
        end

        value = interval_machine_integrand_at(code, start, frame, [centre, centre]);
        step = interval_subtract(interval_of(range(2)), [centre, centre]);
        rise = interval_subtract(interval_machine_integrand_at(code, start, frame, interval_of(range(2))), value);
        slope = interval_add(interval_divide(rise, step), interval_multiply([-bend, bend], step));
        out = isfinite(bend) && taylor_machine_compose(result, limit, [0.0, 0.0], value, ...
                interval_multiply(slope, [0.5, 0.5]), interval_divide([bend, bend], [3.0, 3.0]));
    end
%@ function taylor_machine_side
    function out = taylor_machine_side(range)
        if range(1) > 0
            out = 2;
        else
            out = 0;
        end
    end
%@ function taylor_machine_copy
    function out = taylor_machine_copy(result, x)
        out = taylor_machine_compose(result, x, interval_of(taylor_machine_centres(x + 1)), [1.0, 1.0], [0.0, 0.0], ...
                [0.0, 0.0]);
    end
%@ function taylor_machine_divide
    function out = taylor_machine_divide(result, x, y)
        is_done = taylor_machine_whole_power(taylor_machine_spare, y, -1);
        taylor_machine_multiply(result, x, taylor_machine_spare);
        out = is_done;
    end
%@ function taylor_machine_whole_power
    function out = taylor_machine_whole_power(result, x, k)
        centre = interval_of(taylor_machine_centres(x + 1));
        if k == 2 || k == -1
            % The remainder of a reciprocal is known exactly.
            over = interval_reciprocal(centre);
            square = interval_square(over);
            if k == 2
                out = taylor_machine_compose(result, x, interval_square(centre), ...
                        interval_of(2 * taylor_machine_centres(x + 1)), [1.0, 1.0], [0.0, 0.0]);
                return;
            else
                out = taylor_machine_compose(result, x, over, interval_negate(square), ...
                        interval_multiply(square, over), interval_divide(interval_multiply(square, over), ...
                        taylor_machine_range(x)));
                return;
            end
        end

        pairs = interval_multiply(interval_multiply([k, k], interval_of(k - 1)), [0.5, 0.5]);
        first = interval_multiply([k, k], interval_whole_power(centre, k - 1));
        third = interval_multiply(interval_divide(interval_multiply(pairs, interval_of(k - 2)), [3.0, 3.0]), ...
                interval_whole_power(taylor_machine_range(x), k - 3));
        out = taylor_machine_compose(result, x, interval_whole_power(centre, k), first, ...
                interval_multiply(pairs, interval_whole_power(centre, k - 2)), third);
    end
%@ function taylor_machine_pow
    function out = taylor_machine_pow(result, x, y)
        if taylor_machine_linear(y + 1) + taylor_machine_quadratic(y + 1) > 0
            has_log = taylor_machine_log(taylor_machine_spare, x);
            taylor_machine_multiply(taylor_machine_spare + 1, taylor_machine_spare, y);
            out = has_log && taylor_machine_exp(result, taylor_machine_spare + 1);
            return;
        end

        if taylor_machine_remainders(y + 1) == 0
            exponent = interval_of(taylor_machine_centres(y + 1));
        else
            exponent = taylor_machine_range(y);
        end
        if interval_is_whole(exponent)
            out = taylor_machine_whole_power(result, x, fix(exponent(1)));
        else
            out = taylor_machine_power(result, x, interval_pow(interval_of(taylor_machine_centres(x + 1)), ...
                    exponent), exponent);
        end
    end
%@ function taylor_machine_power
    function out = taylor_machine_power(result, x, value, exponent)
        range = taylor_machine_range(x);
        first = interval_divide(interval_multiply(value, exponent), interval_of(taylor_machine_centres(x + 1)));
        second = interval_divide(interval_multiply(first, interval_subtract(exponent, [1.0, 1.0])), ...
                interval_of(2 * taylor_machine_centres(x + 1)));
        third = interval_multiply(interval_divide(interval_multiply(second, ...
                interval_subtract(exponent, [2.0, 2.0])), ...
                interval_multiply([3.0, 3.0], interval_of(taylor_machine_centres(x + 1)))), ...
                interval_pow(interval_divide(range, interval_of(taylor_machine_centres(x + 1))), ...
                interval_subtract(exponent, [3.0, 3.0])));
        out = range(1) > 0 && taylor_machine_compose(result, x, value, first, second, third);
    end
%@ function taylor_machine_exp
    function out = taylor_machine_exp(result, x)
        value = interval_exp(interval_of(taylor_machine_centres(x + 1)));
        out = taylor_machine_compose(result, x, value, value, interval_multiply(value, [0.5, 0.5]), ...
                interval_multiply(value, taylor_machine_cube_of_exp(taylor_machine_reach(x))));
    end
%@ function taylor_machine_cube_of_exp
    % Bounds what exp(r) has beyond its square term, over r cubed.
    function out = taylor_machine_cube_of_exp(reach)
        out = interval_exp_moment([reach, reach], 1, 3);
    end
%@ function taylor_machine_log
    function out = taylor_machine_log(result, x)
        over = interval_reciprocal(interval_of(taylor_machine_centres(x + 1)));
        square = interval_square(over);
        out = low_of(taylor_machine_range(x)) > 0 && taylor_machine_compose(result, x, ...
                interval_log(interval_of(taylor_machine_centres(x + 1))), over, ...
                interval_multiply(square, [-0.5, -0.5]), ...
                interval_divide(square, interval_multiply(taylor_machine_range(x), [3.0, 3.0])));
    end
%@ function taylor_machine_wave
    function out = taylor_machine_wave(result, x, value, slope)
        out = taylor_machine_compose(result, x, value, slope, interval_multiply(value, [-0.5, -0.5]), ...
                interval_around(1.0 / 6));
    end
%@ function taylor_machine_bell
    % A function whose slope is height*scale times the normal density of scale*x.
    function out = taylor_machine_bell(result, x, value, scale, height)
        z = interval_multiply(scale, interval_of(taylor_machine_centres(x + 1)));
        all = interval_multiply(scale, taylor_machine_range(x));
        first = interval_multiply(interval_multiply(interval_normal_density(z), scale), [height, height]);
        third = interval_divide(interval_multiply(interval_multiply(interval_multiply(interval_multiply( ...
                interval_normal_density(all), interval_subtract(interval_square(all), [1.0, 1.0])), scale), ...
                interval_square(scale)), [height, height]), [6.0, 6.0]);
        out = taylor_machine_compose(result, x, value, first, ...
                interval_multiply(interval_multiply(interval_multiply(first, z), scale), [-0.5, -0.5]), third);
    end
%@ function taylor_machine_exp_moment
    % Each derivative repeats the node once more.
    function out = taylor_machine_exp_moment(result, x, p, q)
        first = interval_multiply(interval_exp_moment(interval_of(taylor_machine_centres(x + 1)), p + 1, q), [p, p]);
        second = interval_multiply(interval_exp_moment(interval_of(taylor_machine_centres(x + 1)), p + 2, q), ...
                interval_of(floor(p * (p + 1) / 2)));
        out = taylor_machine_compose(result, x, interval_exp_moment(interval_of(taylor_machine_centres(x + 1)), p, ...
                q), first, second, interval_multiply(interval_multiply(second, [2.0, 2.0]), ...
                taylor_machine_cube_of_exp(taylor_machine_reach(x))));
    end
%@ function taylor_machine_log_moment
    % It is largest at the lowest x, and so are the sizes of its derivatives.
    function out = taylor_machine_log_moment(result, x, k, m)
        low = low_of(taylor_machine_range(x));
        first = interval_multiply(interval_log_moment(interval_of(taylor_machine_centres(x + 1)), k + 1, m + 1), ...
                interval_of(-m));
        second = interval_multiply(interval_log_moment(interval_of(taylor_machine_centres(x + 1)), k + 2, m + 2), ...
                interval_of(floor(m * (m + 1) / 2)));
        third = interval_multiply(interval_log_moment([low, low], k + 3, m + 3), ...
                interval_of(floor(m * (m + 1) * (m + 2) / 6)));
        out = low > -1 && taylor_machine_compose(result, x, ...
                interval_log_moment(interval_of(taylor_machine_centres(x + 1)), k, m), first, second, third);
    end
%@ function taylor_machine_exp_difference
    % It is a mean of exp over mixtures of its nodes, so its terms beyond the square are at most those of exp at the
    % longest reach.
    function out = taylor_machine_exp_difference(code, frame, result, list)
        count = code(list + 1);
        nodes = zeros(1, count + 2);
        reach = 0.0;
        for i = 0:count - 1
            nodes(i + 1) = taylor_machine_centres(frame + code(list + 1 + i + 1) + 1);
            reach = most(reach, taylor_machine_reach(frame + code(list + 1 + i + 1)));
        end

        if ~(reach < 1)
            out = false;
            return;
        end

        value = interval_exp_difference_at(nodes, count);
        taylor_machine_set_range(result, ...
                interval_add(value, ...
                interval_multiply(interval_multiply(interval_multiply(interval_multiply(value, ...
                taylor_machine_cube_of_exp(reach)), [reach, reach]), [reach, reach]), [-reach, reach])));
        for i = 0:count - 1
            % Node i's deviation is multiplied by its slope, and by the bends with itself and the nodes before.
            x = frame + code(list + 1 + i + 1);
            if taylor_machine_reach(x) > 0
                nodes(count + 1) = nodes(i + 1);
                taylor_machine_set_range(taylor_machine_spare, interval_exp_difference_at(nodes, count + 1));
                for j = 0:i
                    y = frame + code(list + 1 + j + 1);
                    nodes(count + 2) = nodes(j + 1);
                    if taylor_machine_reach(y) > 0
                        taylor_machine_compose(taylor_machine_spare + 1, y, [0.0, 0.0], ...
                                interval_exp_difference_at(nodes, count + 2), [0.0, 0.0], [0.0, 0.0]);
                        taylor_machine_add_scaled(taylor_machine_spare, taylor_machine_spare, 1.0, ...
                                taylor_machine_spare + 1);
                    end
                end

                taylor_machine_compose(taylor_machine_spare + 1, x, [0.0, 0.0], [1.0, 1.0], [0.0, 0.0], [0.0, 0.0]);
                taylor_machine_multiply(taylor_machine_spare + 2, taylor_machine_spare, taylor_machine_spare + 1);
                taylor_machine_add_scaled(result, result, 1.0, taylor_machine_spare + 2);
            end
        end

        out = isfinite(taylor_machine_remainders(result + 1));
    end
%@ overview Basis
    % ---- Basis ----
    % An orthonormal basis built from the normals of the constraints in force, by Gram-Schmidt, in scaled coordinates.
%@ field basis_weights
    % The k-th normal is the sum over j <= k of weights[k, j] times vector j.
    basis_weights = zeros(1, (MODEL_DECISIONS + 1) * MODEL_DECISIONS);
%@ field basis_vectors
    % Vector k starts at k times the number of decisions.
    basis_vectors = zeros(1, MODEL_DECISIONS * MODEL_DECISIONS);
%@ field basis_next
    % Where the next normal is written.
    basis_next = zeros(1, MODEL_DECISIONS);
%@ field basis_owners
    % What each vector came from, as told to add.
    basis_owners = zeros(1, MODEL_DECISIONS);
%@ field basis_amounts
    % One number for each normal: its multiplier, or what a step is to change it by.
    basis_amounts = zeros(1, MODEL_DECISIONS);
%@ field basis_count
    basis_count = 0;
%@ function basis_along
    % The product of a vector with the one at this index.
    function out = basis_along(vector, k)
        sum = 0.0;
        for i = 0:N - 1
            sum = sum + (vector(i + 1) * basis_vectors(k * N + i + 1));
        end

        out = sum;
    end
%@ function basis_add
    % Takes in next, unless it depends on the earlier normals.
    function out = basis_add(owner)
        before = basis_squared_length();
        for j = 0:basis_count - 1
            weight = basis_along(basis_next, j);
            basis_weights(basis_count * N + j + 1) = weight;
            for i = 0:N - 1
                basis_next(i + 1) = basis_next(i + 1) - (weight * basis_vectors(j * N + i + 1));
            end
        end

        after = basis_squared_length();
        if basis_count == N || ~(after > TOLERANCE_DEPENDENT * before)
            out = false;
            return;
        end

        length = real_sqrt(after);
        basis_weights(basis_count * N + basis_count + 1) = length;
        for i = 0:N - 1
            basis_vectors(basis_count * N + i + 1) = basis_next(i + 1) / length;
        end

        basis_owners(basis_count + 1) = owner;
        basis_count = basis_count + 1;
        out = true;
    end
%@ function basis_complete
    % Fills the basis up with coordinate axes. One that lies mostly in its span would be inaccurate, and comes last.
    function basis_complete()
        for attempt = 0:2 * N - 1
            axis = mod(attempt, N);
            inside = 0.0;
            for k = 0:basis_count - 1
                inside = inside + (basis_vectors(k * N + axis + 1) * basis_vectors(k * N + axis + 1));
            end

            if attempt < N
                most_ = 0.6;
            else
                most_ = 1 - 0.5 / N;
            end
            if basis_count < N && inside < most_
                for i = 0:N - 1
                    if i == axis
                        basis_next(i + 1) = 1.0;
                    else
                        basis_next(i + 1) = 0.0;
                    end
                end

                basis_add(-1);
            end
        end
    end
%@ function basis_find_multipliers
    % Sets the amounts to the combination of the normals that is nearest to gradient.
    function basis_find_multipliers(gradient)
        for k = basis_count - 1:-1:0
            rest = basis_along(gradient, k);
            for later = k + 1:basis_count - 1
                rest = rest - (basis_amounts(later + 1) * basis_weights(later * N + k + 1));
            end

            basis_amounts(k + 1) = rest / basis_weights(k * N + k + 1);
        end
    end
%@ function basis_find_shortest_step
    % Writes to next the shortest step whose product with each normal is its amount.
    function basis_find_shortest_step()
        for i = 0:N - 1
            basis_next(i + 1) = 0.0;
        end

        for k = 0:basis_count - 1
            for j = 0:k - 1
                basis_amounts(k + 1) = basis_amounts(k + 1) - (basis_weights(k * N + j + 1) * basis_amounts(j + 1));
            end

            basis_amounts(k + 1) = basis_amounts(k + 1) / basis_weights(k * N + k + 1);
            for i = 0:N - 1
                basis_next(i + 1) = basis_next(i + 1) + (basis_amounts(k + 1) * basis_vectors(k * N + i + 1));
            end
        end
    end
%@ function basis_squared_length
    function out = basis_squared_length()
        sum = 0.0;
        for i = 0:N - 1
            sum = sum + (basis_next(i + 1) * basis_next(i + 1));
        end

        out = sum;
    end
%@ overview Cholesky
    % ---- Cholesky ----
    % Solves a small symmetric system by the factors L D L', and so tells whether its matrix is positive definite.
%@ field cholesky_factors
    % L below the diagonal, and D on it.
    cholesky_factors = zeros(1, MODEL_DECISIONS * MODEL_DECISIONS);
%@ field cholesky_matrix
    % Only its lower triangle is read. Each row is as long as there are decisions.
    cholesky_matrix = zeros(1, MODEL_DECISIONS * MODEL_DECISIONS);
%@ field cholesky_shift
    % What is added to the diagonal.
    cholesky_shift = zeros(1, MODEL_DECISIONS);
%@ field cholesky_vector
    % The right side, and after solve the solution.
    cholesky_vector = zeros(1, MODEL_DECISIONS);
%@ function cholesky_factor
    % Factors the first rows and columns of the shifted matrix. False unless that is safely positive definite.
    function out = cholesky_factor(count)
        for a = 0:count - 1
            for b = 0:a
                if a == b
                    sum = cholesky_matrix(a * N + b + 1) + cholesky_shift(a + 1);
                else
                    sum = cholesky_matrix(a * N + b + 1);
                end
                for c = 0:b - 1
                    sum = sum - (cholesky_factors(a * N + c + 1) * cholesky_factors(b * N + c + 1) ...
                            * cholesky_factors(c * N + c + 1));
                end

                if a == b
                    cholesky_factors(a * N + b + 1) = sum;
                else
                    cholesky_factors(a * N + b + 1) = sum / cholesky_factors(b * N + b + 1);
                end
            end

            if ~(cholesky_factors(a * N + a + 1) > TOLERANCE_PIVOT * abs(cholesky_matrix(a * N + a + 1)) ...
                    + TOLERANCE_OVERFLOWING_PIVOT * abs(cholesky_vector(a + 1)))
                out = false;
                return;
            end
        end

        out = true;
    end
%@ function cholesky_solve
    function cholesky_solve(count)
        for a = 0:count - 1
            for b = 0:a - 1
                cholesky_vector(a + 1) = cholesky_vector(a + 1) ...
                        - (cholesky_factors(a * N + b + 1) * cholesky_vector(b + 1));
            end
        end

        for a = count - 1:-1:0
            cholesky_vector(a + 1) = cholesky_vector(a + 1) / cholesky_factors(a * N + a + 1);
            for b = a + 1:count - 1
                cholesky_vector(a + 1) = cholesky_vector(a + 1) ...
                        - (cholesky_factors(b * N + a + 1) * cholesky_vector(b + 1));
            end
        end
    end
%@ overview Climber
    % ---- Climber ----
    % Steps along the constraints that are no plain bounds, and projections back onto them.
%@ whole CLIMBER_EXACT_PROJECTIONS
    % After this many projections, rounding is taken to be what keeps a point off its constraints.
    CLIMBER_EXACT_PROJECTIONS = 6;
%@ field climber_is_active
    climber_is_active = false(1, MODEL_MOST_CONSTRAINTS);
%@ field climber_is_crossed
    climber_is_crossed = false(1, MODEL_MOST_CONSTRAINTS);
%@ field climber_is_stuck
    climber_is_stuck = false(1, MODEL_DECISIONS);
%@ field climber_trial_scale
    climber_trial_scale = zeros(1, MODEL_DECISIONS);
%@ function climber_touches
    % Whether the current point lies on a constraint.
    function out = climber_touches(constraint)
        at = BLOCK * (1 + constraint);
        size = 0.0;
        for i = 0:N - 1
            size = size + (abs(climber_derivatives(at + 1 + i + 1)) * climber_scale(i + 1));
        end

        if isfinite(size)
            out = climber_derivatives(at + 1) >= -TOLERANCE_ACTIVE * size;
        else
            out = climber_derivatives(at + 1) >= 0;
        end
    end
%@ function climber_hold_constraints
    % True if the point lies on any.
    function out = climber_hold_constraints()
        is_on_any = false;
        for k = 0:domain_live_count - 1
            j = domain_live(k + 1);
            if domain_relation_of(j) == RELATION_EQUAL
                climber_holds(N + j + 1) = HOLD_LOCKED;
            elseif climber_touches(j)
                climber_holds(N + j + 1) = HOLD_HELD;
            else
                climber_holds(N + j + 1) = HOLD_FREE;
            end
            climber_is_active(j + 1) = climber_holds(N + j + 1) ~= HOLD_FREE;
            is_on_any = is_on_any || climber_is_active(j + 1);
        end

        out = is_on_any;
    end
%@ function climber_step_along_constraints
    function out = climber_step_along_constraints()
        is_concave = climber_step_in_tangent_space();
        while climber_lock_blocked(N + domain_live_count)
            is_concave = climber_step_in_tangent_space();
        end

        for k = 0:domain_live_count - 1
            hold = climber_holds(N + domain_live(k + 1) + 1);
            climber_is_active(domain_live(k + 1) + 1) = hold == HOLD_HELD || hold == HOLD_LOCKED;
        end

        out = is_concave;
    end
%@ function climber_step_in_tangent_space
    % Newton's step for the Lagrangian, in the directions that the active set leaves free.
    function out = climber_step_in_tangent_space()
        climber_choose_active_set();
        held = basis_count;
        basis_complete();
        count = basis_count - held;
        for k = 0:N * N - 1
            cholesky_matrix(k + 1) = 0.0;
        end

        for i = 0:N - 1
            for j = 0:N - 1
                if climber_low(i + 1) < climber_high(i + 1) && climber_low(j + 1) < climber_high(j + 1)
                    climber_reduce_curvature(i, j, held, count);
                end
            end
        end

        for a = 0:count - 1
            cholesky_vector(a + 1) = basis_along(climber_gradient, held + a);
        end

        is_concave = climber_solve_newton(count);
        for i = 0:N - 1
            sum = 0.0;
            for a = 0:count - 1
                sum = sum + (cholesky_vector(a + 1) * basis_vectors((held + a) * N + i + 1));
            end

            if climber_holds(i + 1) == HOLD_FREE || climber_holds(i + 1) == HOLD_RELEASED
                climber_step(i + 1) = sum;
            else
                climber_step(i + 1) = 0.0;
            end
        end

        out = is_concave;
    end
%@ function climber_reduce_curvature
    % Adds one entry of the Lagrangian's Hessian to the reduced one.
    function climber_reduce_curvature(i, j, held, count)
        entry = 1 + N + i * N + j;
        curvature = climber_derivatives(entry + 1);
        for k = 0:held - 1
            if basis_owners(k + 1) >= N
                curvature = curvature ...
                        - (basis_amounts(k + 1) * climber_derivatives(BLOCK * (1 + basis_owners(k + 1) - N) + entry ...
                        + 1));
            end
        end

        for a = 0:count - 1
            for b = 0:a
                share = basis_vectors((held + a) * N + i + 1) * basis_vectors((held + b) * N + j + 1);
                cholesky_matrix(a * N + b + 1) = cholesky_matrix(a * N + b + 1) ...
                        - (share * curvature * climber_scale(i + 1) * climber_scale(j + 1));
            end
        end
    end
%@ function climber_choose_active_set
    % Releases what pulls the wrong way, one at a time, and leaves the rest in the basis with their multipliers.
    function climber_choose_active_set()
        is_released = true;
        while is_released
            basis_count = 0;
            for k = 0:N + domain_live_count - 1
                owner = climber_owner_at(k);
                if climber_holds(owner + 1) == HOLD_HELD || climber_holds(owner + 1) == HOLD_LOCKED
                    for i = 0:N - 1
                        basis_next(i + 1) = climber_normal(owner, i);
                    end

                    basis_add(owner);
                end
            end

            basis_find_multipliers(climber_gradient);
            is_released = false;
            for k = 0:basis_count - 1
                if ~is_released && climber_holds(basis_owners(k + 1) + 1) == HOLD_HELD && basis_amounts(k + 1) < 0
                    climber_holds(basis_owners(k + 1) + 1) = HOLD_RELEASED;
                    is_released = true;
                end
            end
        end
    end
%@ function climber_project
    % Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the
    % violated ones.
    function out = climber_project(most_steps)
        is_step = most_steps == CLIMBER_STEP_PROJECTIONS;
        for i = 0:N - 1
            climber_is_stuck(i + 1) = climber_low(i + 1) == climber_high(i + 1) ...
                    || (is_step && climber_trial(i + 1) == climber_point(i + 1) && climber_holds(i + 1) ~= HOLD_FREE);
        end

        for k = 0:domain_live_count - 1
            climber_is_crossed(domain_live(k + 1) + 1) = false;
        end

        for round = 0:most_steps - 1
            climber_at_trial = model_derivatives(domain_piece, domain_constants, climber_trial, climber_at_trial);
            for k = 0:domain_live_count - 1
                % A step that crossed a constraint ends on it, or the next would cross it again.
                j = domain_live(k + 1);
                climber_is_crossed(j + 1) = climber_is_crossed(j + 1) ...
                        || (is_step && climber_at_trial(BLOCK * (1 + j) + 1) > 0);
                if isnan(climber_at_trial(BLOCK * (1 + j) + 1)) || climber_is_stuck_on_open_edge(j)
                    out = false;
                    return;
                end
            end

            for i = 0:N - 1
                climber_trial_scale(i + 1) = climber_scale_at(i, climber_trial(i + 1));
            end

            % Violated constraints go first, so that they win where the normals are dependent.
            basis_count = 0;
            meets_violated = climber_aim_at_constraints(true, round);
            meets_active = climber_aim_at_constraints(false, round);
            if (meets_violated && meets_active) || basis_count == 0
                out = meets_violated && meets_active && climber_is_usable();
                return;
            end

            basis_find_shortest_step();
            climber_move_trial();
        end

        out = false;
    end
%@ function climber_is_stuck_on_open_edge
    % The edge of a strict constraint stands for the points just inside it, unless nothing can move there.
    function out = climber_is_stuck_on_open_edge(constraint)
        at = BLOCK * (1 + constraint);
        is_fixed = domain_relation_of(constraint) == RELATION_BELOW && climber_at_trial(at + 1) >= 0 ...
                && ~MODEL_PIECE_IS_FACE(domain_piece + 1);
        for i = 0:N - 1
            can_move = climber_at_trial(at + 1 + i + 1) ~= 0 || climber_at_trial(at + 1 + N + i * N + i + 1) ~= 0;
            if climber_at_trial(at + 1 + i + 1) > 0
                end_ = domain_low(i + 1);
            else
                end_ = domain_high(i + 1);
            end
            is_blocked = climber_at_trial(at + 1 + i + 1) ~= 0 && climber_trial(i + 1) == end_;
            is_fixed = is_fixed && (climber_low(i + 1) == climber_high(i + 1) || ~can_move || is_blocked);
        end

        out = is_fixed;
    end
%@ function climber_aim_at_constraints
    % Adds the violated constraints to the basis, or else the active ones. True if the trial point meets them all.
    function out = climber_aim_at_constraints(violated, round)
        meets_all = true;
        for k = 0:domain_live_count - 1
            j = domain_live(k + 1);
            at = BLOCK * (1 + j);
            value = climber_at_trial(at + 1);
            is_equation = domain_relation_of(j) == RELATION_EQUAL;
            if (value > 0 || is_equation) ~= violated || ~(violated || climber_is_crossed(j + 1) ...
                    || climber_is_active(j + 1))
                continue;
            end

            size = 0.0;
            for i = 0:N - 1
                size = size + abs(climber_at_trial(at + 1 + i + 1) * climber_trial_scale(i + 1));
                if climber_is_stuck(i + 1)
                    basis_next(i + 1) = 0.0;
                else
                    basis_next(i + 1) = climber_at_trial(at + 1 + i + 1) * climber_trial_scale(i + 1);
                end
            end

            is_added = basis_add(j);
            if round < CLIMBER_EXACT_PROJECTIONS
                allowed = 2 * TOLERANCE_NOISE;
            else
                allowed = TOLERANCE_ACTIVE;
            end
            is_close = abs(value) <= allowed * size;
            if is_equation
                meets = is_close;
            else
                meets = value <= 0 && (is_close || ~is_added);
            end
            meets_all = meets_all && meets;
            if is_added
                % It aims just inside, and now and then at the edge itself, in case there is no inside.
                if is_equation || mod(round, 4) == 3
                    margin = 0.0;
                else
                    margin = TOLERANCE_ROUNDING * size * (1 + round);
                end
                basis_amounts(basis_count) = -value - margin;
            end
        end

        out = meets_all;
    end
%@ function climber_move_trial
    % A long move stops short of a bound, where the formulas may have no value.
    function climber_move_trial()
        for i = 0:N - 1
            moved = climber_trial(i + 1) + basis_next(i + 1) * climber_trial_scale(i + 1);
            kept = climber_clamp(i, moved);
            if kept ~= moved && abs(kept - climber_trial(i + 1)) > CLIMBER_LONG_STEP * climber_trial_scale(i + 1)
                kept = kept + ((climber_trial(i + 1) - kept) / 16);
            end

            climber_is_stuck(i + 1) = climber_is_stuck(i + 1) || (kept ~= moved && kept == climber_trial(i + 1));
            climber_trial(i + 1) = kept;
        end
    end
%@ whole HOLD_FREE
    % The point is not on it.
    HOLD_FREE = 0;
%@ whole HOLD_HELD
    % The step stays on it.
    HOLD_HELD = 1;
%@ whole HOLD_RELEASED
    % The point is on it, and the step may leave it.
    HOLD_RELEASED = 2;
%@ whole HOLD_LOCKED
    % The step stays on it, whatever its multiplier.
    HOLD_LOCKED = 3;
%@ overview Climber
    % ---- Climber ----
    % Chooses the active set and the Newton step within it. All vectors are in units of each decision's scale.
%@ constant CLIMBER_FIRST_DAMPING
    % The shift of a Hessian that is not negative definite starts here, and grows until it is or until it passes the
    % last.
    CLIMBER_FIRST_DAMPING = 0.01;
%@ constant CLIMBER_LAST_DAMPING
    CLIMBER_LAST_DAMPING = 1000000000000.0;
%@ constant CLIMBER_NUDGE
    % The slope that is lent to a saddle, beside its curvature.
    CLIMBER_NUDGE = 0.001;
%@ field climber_gradient
    climber_gradient = zeros(1, MODEL_DECISIONS);
%@ field climber_weight
    climber_weight = zeros(1, MODEL_DECISIONS);
%@ field climber_free
    climber_free = zeros(1, MODEL_DECISIONS);
%@ field climber_holds
    % One for each decision's bound, then one for each constraint. An index into it is called an owner.
    climber_holds = zeros(1, MODEL_DECISIONS + MODEL_MOST_CONSTRAINTS);
%@ function climber_choose_direction
    % True if the Hessian is negative definite in the directions left free.
    function out = climber_choose_direction()
        for i = 0:N - 1
            is_fixed = climber_low(i + 1) == climber_high(i + 1);
            if is_fixed
                climber_gradient(i + 1) = 0.0;
            else
                climber_gradient(i + 1) = climber_derivatives(1 + i + 1) * climber_scale(i + 1);
            end
            if is_fixed
                climber_holds(i + 1) = HOLD_LOCKED;
            elseif climber_point(i + 1) == climber_low(i + 1) || climber_point(i + 1) == climber_high(i + 1)
                climber_holds(i + 1) = HOLD_HELD;
            else
                climber_holds(i + 1) = HOLD_FREE;
            end
        end

%@ if Constraints
        if domain_live_count > 0 && climber_hold_constraints()
            out = climber_step_along_constraints();
            return;
        end
%@ end

        is_concave = climber_step_in_box();
        while climber_lock_blocked(N)
            is_concave = climber_step_in_box();
        end

        out = is_concave;
    end
%@ function climber_side
    function out = climber_side(i)
        if climber_point(i + 1) == climber_high(i + 1)
            out = 1.0;
        else
            out = -1.0;
        end
    end
%@ function climber_owner_at
    function out = climber_owner_at(k)
        if k < N
            out = k;
        else
            out = N + domain_live(k - N + 1);
        end
    end
%@ function climber_normal
    % The outward normal of a bound or a constraint, by one decision.
    function out = climber_normal(owner, i)
        if owner == i
            out = climber_side(i);
        elseif owner >= N && climber_low(i + 1) < climber_high(i + 1)
            out = climber_derivatives(BLOCK * (1 + owner - N) + 1 + i + 1) * climber_scale(i + 1);
        else
            out = 0.0;
        end
    end
%@ function climber_lock_blocked
    % What was released, and the step would then cross, is locked for another try.
    function out = climber_lock_blocked(count)
        is_blocked = false;
        for k = 0:count - 1
            owner = climber_owner_at(k);
            if climber_holds(owner + 1) ~= HOLD_RELEASED
                continue;
            end

            outward = 0.0;
            for i = 0:N - 1
                outward = outward + (climber_step(i + 1) * climber_normal(owner, i));
            end

            if outward > 0
                climber_holds(owner + 1) = HOLD_LOCKED;
                is_blocked = true;
            end
        end

        out = is_blocked;
    end
%@ function climber_step_in_box
    function out = climber_step_in_box()
        count = 0;
        for i = 0:N - 1
            if climber_holds(i + 1) == HOLD_HELD
                push = climber_gradient(i + 1) * climber_side(i);
                if push < 0 || (push == 0 && climber_derivatives(1 + N + i * N + i + 1) > 0)
                    climber_holds(i + 1) = HOLD_RELEASED;
                else
                    climber_holds(i + 1) = HOLD_HELD;
                end
            end

            climber_step(i + 1) = 0.0;
            cholesky_matrix(i * N + i + 1) = 0.0;
            if climber_holds(i + 1) == HOLD_FREE || climber_holds(i + 1) == HOLD_RELEASED
                climber_free(count + 1) = i;
                count = count + 1;
            end
        end

        for a = 0:count - 1
            cholesky_vector(a + 1) = climber_gradient(climber_free(a + 1) + 1);
            for b = 0:a
                cholesky_matrix(a * N + b + 1) = -climber_derivatives(1 + N + climber_free(a + 1) * N ...
                        + climber_free(b + 1) + 1) * climber_scale(climber_free(a + 1) + 1) ...
                        * climber_scale(climber_free(b + 1) + 1);
            end
        end

        is_concave = climber_solve_newton(count);
        for a = 0:count - 1
            climber_step(climber_free(a + 1) + 1) = cholesky_vector(a + 1);
        end

        out = is_concave;
    end
%@ function climber_solve_newton
    % Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite. True if
    % it needed no shift.
    function out = climber_solve_newton(count)
        for a = 0:count - 1
            cholesky_shift(a + 1) = 0.0;
        end

        if cholesky_factor(count)
            cholesky_solve(count);
            out = true;
            return;
        end

        for a = 0:count - 1
            curvature = -cholesky_matrix(a * N + a + 1);
            size = most(abs(curvature), abs(cholesky_vector(a + 1)));
            if size > 0
                climber_weight(a + 1) = size;
            else
                climber_weight(a + 1) = 1.0;
            end

            % At a saddle the gradient gives no direction, so it is nudged.
            if abs(cholesky_vector(a + 1)) < TOLERANCE_CONVERGED_STEP * curvature
                cholesky_vector(a + 1) = cholesky_vector(a + 1) + (CLIMBER_NUDGE * climber_weight(a + 1) / (a + 1));
            end
        end

        damping = CLIMBER_FIRST_DAMPING;
        while damping <= CLIMBER_LAST_DAMPING
            for a = 0:count - 1
                cholesky_shift(a + 1) = damping * climber_weight(a + 1);
            end

            if cholesky_factor(count)
                cholesky_solve(count);
                out = false;
                return;
            end

            damping = damping * 6;
        end

        for a = 0:count - 1
            cholesky_vector(a + 1) = 0.0;
        end

        out = false;
    end
%@ overview Climber
    % ---- Climber ----
    % Climbs to a local maximum by Newton's method with the exact Hessian, an active set and a line search. Every point
    % that it keeps is feasible: a step along a curved boundary is projected back onto it. Its other parts choose each
    % step, and project.
%@ whole CLIMBER_MOST_STEPS
    CLIMBER_MOST_STEPS = 300;
%@ whole CLIMBER_START_PROJECTIONS
    % How many projections a start may take, and how many a step.
    CLIMBER_START_PROJECTIONS = 30;
%@ whole CLIMBER_STEP_PROJECTIONS
    CLIMBER_STEP_PROJECTIONS = 12;
%@ constant CLIMBER_MOST_RADIUS
    % The longest step, in units of each decision's scale.
    CLIMBER_MOST_RADIUS = 1000000.0;
%@ constant CLIMBER_LONG_STEP
    % A step is long from this size, and has not shrunk if it keeps this share of the last.
    CLIMBER_LONG_STEP = 0.1;
%@ constant CLIMBER_STEADY_SHARE
    CLIMBER_STEADY_SHARE = 0.8;
%@ field climber_trial
    climber_trial = zeros(1, MODEL_DECISIONS);
%@ field climber_least_scale
    climber_least_scale = zeros(1, MODEL_DECISIONS);
%@ field climber_step
    climber_step = zeros(1, MODEL_DECISIONS);
%@ field climber_at_trial
    % As Derivatives, at the trial point.
    climber_at_trial = zeros(1, (1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) ...
            * (1 + MODEL_MOST_CONSTRAINTS));
%@ field climber_point
    % The start, and after climb the end.
    climber_point = zeros(1, MODEL_DECISIONS);
%@ field climber_low
    % The box that is searched: the domain's, with a wall short of each end that is infinite or cannot be evaluated.
    climber_low = zeros(1, MODEL_DECISIONS);
%@ field climber_high
    climber_high = zeros(1, MODEL_DECISIONS);
%@ field climber_scale
    % The natural size of a change in each decision at the current point.
    climber_scale = zeros(1, MODEL_DECISIONS);
%@ field climber_derivatives
    % The value, gradient and Hessian of the objective, and then of each constraint, at the last point kept.
    climber_derivatives = zeros(1, (1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) ...
            * (1 + MODEL_MOST_CONSTRAINTS));
%@ field climber_value
    climber_value = 0;
%@ field climber_is_confirmed
    % Whether the point met the first- and second-order conditions of a strict local maximum.
    climber_is_confirmed = false;
%@ function climber_reset_walls
    function climber_reset_walls()
        for i = 0:N - 1
            if isinf(domain_low(i + 1))
                climber_low(i + 1) = -TOLERANCE_FAR * most(1.0, -domain_high(i + 1));
            else
                climber_low(i + 1) = domain_low(i + 1);
            end
            if isinf(domain_high(i + 1))
                climber_high(i + 1) = TOLERANCE_FAR * most(1.0, domain_low(i + 1));
            else
                climber_high(i + 1) = domain_high(i + 1);
            end
        end
    end
%@ function climber_value_at
    % The objective at a point, which need not be feasible or have derivatives.
    function out = climber_value_at(point)
        climber_at_trial = model_objective(domain_piece, domain_constants, point, climber_at_trial);
        out = climber_at_trial(1);
    end
%@ function climber_make_feasible
    % Moves point to a feasible point nearby. False if none is found.
    function out = climber_make_feasible()
        for i = 0:N - 1
            % A decision that may pass through 0 must not take its scale from its size alone.
            climber_trial(i + 1) = climber_clamp(i, climber_point(i + 1));
            if climber_trial(i + 1) == 0
                climber_least_scale(i + 1) = least(1.0, climber_high(i + 1) - climber_low(i + 1)) / 16;
            elseif climber_low(i + 1) < 0 && climber_high(i + 1) > 0
                climber_least_scale(i + 1) = least(abs(climber_trial(i + 1)), 1.0) / 16;
            else
                climber_least_scale(i + 1) = 0.0;
            end
        end

%@ if Constraints
        for k = 0:domain_live_count - 1
            climber_is_active(domain_live(k + 1) + 1) = false;
        end
%@ end

        is_feasible = climber_evaluate_trial(CLIMBER_START_PROJECTIONS) ...
                || (climber_build_walls() && climber_evaluate_trial(CLIMBER_START_PROJECTIONS));
        if is_feasible
            climber_accept();
        end

        out = is_feasible;
    end
%@ function climber_climb
    % Climbs from point. False if no feasible point is found near it.
    function out = climber_climb()
        climber_is_confirmed = false;
        if ~climber_make_feasible()
            out = false;
            return;
        end

        radius = 1.0;
        boost = 1.0;
        last_size = 0.0;
        for steps = 0:CLIMBER_MOST_STEPS - 1
            if climber_value >= TOLERANCE_OVERFLOW
                break;
            end

            is_concave = climber_choose_direction();
            size = 0.0;
            for i = 0:N - 1
                if abs(climber_step(i + 1)) > size
                    size = abs(climber_step(i + 1));
                end
            end

            is_quadratic = size < TOLERANCE_NEARLY_CONVERGED_STEP && size < 100 * last_size * last_size ...
                    && domain_live_count == 0;
            is_short = size <= TOLERANCE_CONVERGED_STEP;
%@ if Games
            if MODEL_PLAYERS > 0 && domain_live_count > 0
                % A leader's objective is not flat in this answer, so the last step is taken too.
                is_short = is_short ...
                        && (size <= TOLERANCE_NOISE || (steps > 0 && last_size <= TOLERANCE_CONVERGED_STEP));
            end
%@ end

            if size == 0 || (is_concave && (is_short || is_quadratic))
                climber_is_confirmed = is_concave;
                climber_finish(size);
                break;
            end

            % Far out on a power law Newton's steps stay the same relative size, so they are lengthened.
            if is_concave && size > CLIMBER_LONG_STEP && size > CLIMBER_STEADY_SHARE * last_size && steps > 2
                boost = 2 * boost;
            else
                boost = 1.0;
            end
            if is_concave && size * boost < radius
                first = boost;
            else
                first = least(radius / size, TOLERANCE_LARGEST);
            end
            length = climber_search_line(first, size, is_concave);
            if length == 0
                climber_is_confirmed = is_concave && size < TOLERANCE_NEARLY_CONVERGED_STEP;
                break;
            end

            if length == first
                boost = boost;
            else
                boost = 0.5;
            end
            if length == first
                radius = least(most(radius, 4 * length * size), CLIMBER_MOST_RADIUS);
            else
                radius = 2 * length * size;
            end
            last_size = size;
        end

        out = true;
    end
%@ function climber_clamp
    function out = climber_clamp(i, x)
        if x < climber_low(i + 1)
            out = climber_low(i + 1);
        elseif x > climber_high(i + 1)
            out = climber_high(i + 1);
        else
            out = x;
        end
    end
%@ function climber_finish
    % Convergence is quadratic by now, so the last step needs no evaluation.
    function climber_finish(size)
        slope = 0.0;
        for i = 0:N - 1
            slope = slope + (climber_step(i + 1) * climber_gradient(i + 1));
        end

        is_safe = slope <= TOLERANCE_NEGLIGIBLE * abs(climber_value) || size > TOLERANCE_CONVERGED_STEP;
        if climber_is_confirmed && domain_live_count == 0 && slope >= 0 && is_safe
            for i = 0:N - 1
                climber_point(i + 1) = climber_clamp(i, climber_point(i + 1) + climber_step(i + 1) * climber_scale(i ...
                        + 1));
            end

            if slope <= 10 * TOLERANCE_NEGLIGIBLE * abs(climber_value)
                climber_value = climber_value + slope / 2;
            end
        end
    end
%@ function climber_search_line
    % Backtracks from the first length until a step gains. Returns its length, or 0 if none does.
    function out = climber_search_line(first, size, is_concave)
        terms = abs(climber_value);
        for i = 0:N - 1
            terms = terms + (abs(cholesky_matrix(i * N + i + 1)) + abs(climber_gradient(i + 1)));
        end

        length = first;
        while length * size >= TOLERANCE_SHORTEST_STEP || length == first
            if is_concave && length == 1 && size < TOLERANCE_TRUSTED_STEP
                allowed_loss = TOLERANCE_NOISE * terms;
            else
                allowed_loss = 0.0;
            end
            if climber_try_step(length, length == first, allowed_loss)
                out = length;
                return;
            end

            if is_concave && length > 1 && length < 4
                length = 1.0;
            else
                length = length / 4;
            end
            if ~(length > 0)
                break;
            end
        end

        out = 0.0;
    end
%@ function climber_try_step
    function out = climber_try_step(length, may_reach_bound, allowed_loss)
        % A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself.
        if may_reach_bound
            to_bound = climber_length_to_bound(length);
        else
            to_bound = Inf;
        end
        for i = 0:N - 1
            if to_bound < length
                move = to_bound * climber_step(i + 1) * climber_scale(i + 1);
            else
                move = length * climber_step(i + 1) * climber_scale(i + 1);
            end
            if move > 0
                wall = climber_high(i + 1);
            else
                wall = climber_low(i + 1);
            end
            if wall == climber_point(i + 1)
                share = 0.0;
            else
                share = move / (wall - climber_point(i + 1));
            end
            bends = share > 0.5 && to_bound > length && ~(share < 2 && abs(climber_step(i + 1)) * length ...
                    < CLIMBER_LONG_STEP);
            if bends
                target = wall - (wall - climber_point(i + 1)) / (4 * share);
            elseif share > 1 - 100 * TOLERANCE_NOISE
                target = wall;
            else
                target = climber_point(i + 1) + move;
            end
            climber_trial(i + 1) = climber_clamp(i, target);
        end

        if ~climber_evaluate_trial(CLIMBER_STEP_PROJECTIONS)
            out = climber_build_walls() && climber_try_step(length, false, allowed_loss);
            return;
        end

        is_at_bound = to_bound < TOLERANCE_NEARLY_CONVERGED_STEP && climber_at_trial(1) >= climber_value ...
                - TOLERANCE_NOISE * abs(climber_value);
        if climber_at_trial(1) > climber_value - allowed_loss || is_at_bound
            climber_accept();
            out = true;
            return;
        end

        out = to_bound < Inf && climber_try_step(length, false, allowed_loss);
    end
%@ function climber_length_to_bound
    % The length at which the step first meets a bound of the domain, if it is at most this one.
    function out = climber_length_to_bound(length)
        least_ = Inf;
        for i = 0:N - 1
            speed = abs(climber_step(i + 1)) * climber_scale(i + 1);
            if climber_step(i + 1) > 0
                room = climber_high(i + 1) - climber_point(i + 1);
            else
                room = climber_point(i + 1) - climber_low(i + 1);
            end
            if climber_step(i + 1) > 0
                is_bound = climber_high(i + 1) == domain_high(i + 1);
            else
                is_bound = climber_low(i + 1) == domain_low(i + 1);
            end
            if is_bound && room > 0 && room <= length * speed
                least_ = least(least_, least(room / speed, length));
            end
        end

        out = least_;
    end
%@ function climber_build_walls
    % Where the formulas fail on a bound, the search stops just short of it from now on.
    function out = climber_build_walls()
        is_built = false;
        for i = 0:N - 1
            bound = climber_trial(i + 1);
            gap_ = most(1 / TOLERANCE_FAR, abs(bound) * TOLERANCE_NEXT_DOUBLE);
            is_low = bound == domain_low(i + 1);
            if climber_is_usable() || ~(climber_low(i + 1) + gap_ < climber_high(i + 1)) || MODEL_WHOLE(i + 1) ...
                    || ~(is_low || bound == domain_high(i + 1))
                continue;
            end

            if is_low
                climber_trial(i + 1) = bound + gap_;
            else
                climber_trial(i + 1) = bound - gap_;
            end
            climber_at_trial = model_objective(domain_piece, domain_constants, climber_trial, climber_at_trial);
            helps = climber_is_usable() || ~isfinite(climber_at_trial(1));
            if helps
                climber_trial(i + 1) = climber_trial(i + 1);
            else
                climber_trial(i + 1) = bound;
            end
            if is_low
                climber_low(i + 1) = climber_trial(i + 1);
            end
            if is_low
                climber_high(i + 1) = climber_high(i + 1);
            else
                climber_high(i + 1) = climber_trial(i + 1);
            end
            is_built = is_built || helps;
        end

        out = is_built;
    end
%@ function climber_evaluate_trial
    function out = climber_evaluate_trial(most_projections)
%@ if Constraints
        if domain_live_count > 0
            out = climber_project(most_projections);
            return;
        end
%@ end

        climber_at_trial = model_objective(domain_piece, domain_constants, climber_trial, climber_at_trial);
        out = climber_is_usable();
    end
%@ function climber_accept
    function climber_accept()
        if domain_live_count == 0
            count = BLOCK;
        else
            count = BLOCK * (2 + domain_live(domain_live_count));
        end
        for k = 0:count - 1
            climber_derivatives(k + 1) = climber_at_trial(k + 1);
        end

        climber_value = climber_at_trial(1);
        for i = 0:N - 1
            climber_point(i + 1) = climber_trial(i + 1);
            climber_scale(i + 1) = climber_scale_at(i, climber_trial(i + 1));
        end
    end
%@ function climber_scale_at
    function out = climber_scale_at(i, x)
        if abs(x) > climber_least_scale(i + 1)
            size = abs(x);
        else
            size = climber_least_scale(i + 1);
        end
        width = climber_high(i + 1) - climber_low(i + 1);
        if size == 0
            out = 1.0;
        elseif width > 0 && width < size
            out = width;
        else
            out = size;
        end
    end
%@ function climber_is_usable
    % Whether the trial has a finite value and derivatives. Those by a decision that is held fixed do not matter.
    function out = climber_is_usable()
        sum = climber_at_trial(1) * 0;
        for i = 0:N - 1
            if climber_low(i + 1) < climber_high(i + 1)
                sum = sum + ((climber_at_trial(1 + i + 1) + climber_at_trial(1 + N + i * N + i + 1)) * 0);
            end
        end

        out = sum == 0;
    end
%@ overview Domain
    % ---- Domain ----
    % One piece at one scenario: its box, and the constraints that need attention. It is reused from piece to piece.
%@ field domain_constants
    % The parameters, then what the model's setup works out from them.
    domain_constants = zeros(1, MODEL_CONSTANTS);
%@ field domain_piece
    domain_piece = 0;
%@ field domain_low
    domain_low = zeros(1, MODEL_DECISIONS);
%@ field domain_high
    domain_high = zeros(1, MODEL_DECISIONS);
%@ field domain_low_open
    domain_low_open = false(1, MODEL_DECISIONS);
%@ field domain_high_open
    domain_high_open = false(1, MODEL_DECISIONS);
%@ field domain_live
    % The first live_count are the indices, within the piece, of the constraints that are not idle.
    domain_live = zeros(1, MODEL_MOST_CONSTRAINTS);
%@ field domain_live_count
    domain_live_count = 0;
%@ field domain_is_restricted
    % Whether each decision is kept within its window, and some pieces are barred.
    domain_is_restricted = false;
%@ field domain_window
    domain_window = cell(1, MODEL_DECISIONS);
%@ field domain_is_barred
    domain_is_barred = false(1, MODEL_PIECES);
%@ field domain_mover
    % In a game, the player whose pieces can be entered.
    domain_mover = 0;
%@ function domain_holds
    % Whether the parameters meet the condition with this index.
    function out = domain_holds(condition)
        value = domain_constants(MODEL_CONDITION_SLOT(condition + 1) + 1);
        relation = MODEL_CONDITION_RELATION(condition + 1);
        if relation == RELATION_AT_MOST
            out = value <= 0;
        elseif relation == RELATION_BELOW
            out = value < 0;
        else
            out = value == 0;
        end
    end
%@ function domain_relation_of
    function out = domain_relation_of(constraint)
        out = MODEL_CONSTRAINT_RELATION(MODEL_CONSTRAINT_START(domain_piece + 1) + constraint + 1);
    end
%@ function domain_enter
    % Takes up a piece, with the decisions fixed that are not NaN in held. False if it is plainly empty.
    function out = domain_enter(piece, held)
%@ if Games
        if MODEL_PLAYERS > 0 && MODEL_PIECE_PLAYER(piece + 1) ~= domain_mover
            out = false;
            return;
        end
%@ end

        for k = MODEL_CONDITION_START(piece + 1):MODEL_CONDITION_START(piece + 2) - 1
            if ~domain_holds(k)
                out = false;
                return;
            end
        end

        for i = 0:N - 1
            is_free = isnan(held(i + 1));
            if is_free
                domain_low(i + 1) = -Inf;
            else
                domain_low(i + 1) = held(i + 1);
            end
            if is_free
                domain_high(i + 1) = Inf;
            else
                domain_high(i + 1) = held(i + 1);
            end
            domain_low_open(i + 1) = is_free;
            domain_high_open(i + 1) = is_free;
        end

%@ if Items
        if domain_is_restricted
            for i = 0:N - 1
                domain_tighten(i, domain_window{i + 1}(1), false, isinf(domain_window{i + 1}(1)));
                domain_tighten(i, domain_window{i + 1}(2), true, isinf(domain_window{i + 1}(2)));
            end

            if domain_is_barred(piece + 1)
                out = false;
                return;
            end
        end
%@ end

        for k = MODEL_BOUND_START(piece + 1):MODEL_BOUND_START(piece + 2) - 1
            domain_tighten(MODEL_BOUND_DECISION(k + 1), domain_constants(MODEL_BOUND_SLOT(k + 1) + 1), ...
                    MODEL_BOUND_IS_UPPER(k + 1), MODEL_BOUND_IS_OPEN(k + 1));
        end

        for i = 0:N - 1
%@ if WholeNumbers
            if MODEL_WHOLE(i + 1)
                domain_low(i + 1) = domain_least_whole(domain_low(i + 1), domain_low_open(i + 1));
                domain_high(i + 1) = 0 - domain_least_whole(-domain_high(i + 1), domain_high_open(i + 1));
                domain_low_open(i + 1) = isinf(domain_low(i + 1));
                domain_high_open(i + 1) = isinf(domain_high(i + 1));
            end
%@ end

            % A face stands for the limit at an end, so it may lie on one that is open.
            width = gap(domain_high(i + 1), domain_low(i + 1));
            holds_its_ends = (MODEL_PIECE_IS_FACE(piece + 1) && isfinite(domain_low(i + 1))) ...
                    || ~(domain_low_open(i + 1) || domain_high_open(i + 1));
            if ~(width > 0 || (width == 0 && holds_its_ends))
                out = false;
                return;
            end

            if width == 0
                domain_high(i + 1) = domain_low(i + 1);
            end
        end

        domain_take_constraints(piece);
        out = true;
    end
%@ function domain_take_constraints
    % Takes up a piece's constraints, and leaves the box as it is.
    function domain_take_constraints(piece)
        domain_piece = piece;
        domain_live_count = 0;
        first = MODEL_CONSTRAINT_START(piece + 1);
        for k = first:MODEL_CONSTRAINT_START(piece + 2) - 1
            slot = MODEL_CONSTRAINT_IDLE_SLOT(k + 1);
            if ~(slot >= 0 && domain_constants(slot + 1) <= 0)
                domain_live(domain_live_count + 1) = k - first;
                domain_live_count = domain_live_count + 1;
            end
        end
    end
%@ function domain_least_whole
    function out = domain_least_whole(low, is_open)
        nearest = floor(low + 0.5);
        if gap(low, nearest) ~= 0
            out = ceil(low);
        elseif is_open
            out = nearest + 1;
        else
            out = nearest;
        end
    end
%@ function domain_tighten
    % A bound that is undefined empties the box.
    function domain_tighten(i, value, is_upper, is_open)
        if is_upper
            inward = gap(domain_high(i + 1), value);
        else
            inward = gap(value, domain_low(i + 1));
        end
        if inward < 0 || isnan(domain_high(i + 1)) || isnan(domain_low(i + 1))
            return;
        end

        if is_upper
            domain_high_open(i + 1) = is_open || (inward == 0 && domain_high_open(i + 1));
            if inward == 0
                domain_high(i + 1) = domain_high(i + 1);
            else
                domain_high(i + 1) = value;
            end
        else
            domain_low_open(i + 1) = is_open || (inward == 0 && domain_low_open(i + 1));
            if inward == 0
                domain_low(i + 1) = domain_low(i + 1);
            else
                domain_low(i + 1) = value;
            end
        end
    end
%@ overview EndJudge
    % ---- EndJudge ----
    % Decides whether the best point of a piece is reached, only approached, or a sign that the objective has no bound.
%@ constant END_JUDGE_WALL_RATIO
    % A limit is worked out from the walls, and from walls that are drawn in by this ratio and by its square.
    END_JUDGE_WALL_RATIO = 10000.0;
%@ constant END_JUDGE_POLE_DISTANCE
    % A pole is probed from this relative distance, and twice from nearer by the stride of a small step.
    END_JUDGE_POLE_DISTANCE = 1e-06;
%@ constant END_JUDGE_STRIDE
    END_JUDGE_STRIDE = 0.001;
%@ constant END_JUDGE_POLE_SHARE
    % Gains that keep this share from step to step add up to infinity. Those that keep more than the next share may.
    END_JUDGE_POLE_SHARE = 0.99;
%@ constant END_JUDGE_STEADY_SHARE
    END_JUDGE_STEADY_SHARE = 0.999;
%@ constant END_JUDGE_SLOW_SHARE
    END_JUDGE_SLOW_SHARE = 0.05;
%@ constant END_JUDGE_VANISHING_SHARE
    % A limit this small beside the last value on the way to it is 0.
    END_JUDGE_VANISHING_SHARE = 0.001;
%@ field end_judge_probe
    end_judge_probe = zeros(1, MODEL_DECISIONS);
%@ field end_judge_lows
    end_judge_lows = zeros(1, MODEL_DECISIONS);
%@ field end_judge_highs
    end_judge_highs = zeros(1, MODEL_DECISIONS);
%@ function end_judge_judge
    % Sets the status, value and reported point of the incumbent.
    function end_judge_judge()
        incumbent_status = SOLVE_STATUS_OPTIMAL;
        is_plain = incumbent_is_confirmed && domain_live_count == 0;
        for i = 0:N - 1
            x = incumbent_near(i + 1);
            incumbent_point(i + 1) = x;
            % A peak that lies on an open end is found just inside it.
            margin = TOLERANCE_NEARLY_CONVERGED_STEP * abs(x);
            is_plain = is_plain && ~(domain_low_open(i + 1) && x - domain_low(i + 1) < margin) ...
                    && ~(domain_high_open(i + 1) && domain_high(i + 1) - x < margin);
            is_above = x > climber_low(i + 1) || (x == domain_low(i + 1) && ~domain_low_open(i + 1));
            is_below = x < climber_high(i + 1) || (x == domain_high(i + 1) && ~domain_high_open(i + 1));
            is_plain = is_plain && is_above && is_below && abs(x) <= TOLERANCE_SUSPECT_SIZE;
        end

        if is_plain || ~end_judge_revisit()
            return;
        end

        if end_judge_is_at_pole() || (incumbent_value >= TOLERANCE_OVERFLOW && end_judge_rises_toward_open_end())
            incumbent_status = SOLVE_STATUS_UNBOUNDED;
            incumbent_value = Inf;
        elseif end_judge_is_at_overflow()
            incumbent_status = SOLVE_STATUS_UNKNOWN;
        elseif ~end_judge_turns_beyond_walls()
            end_judge_follow_asymptotes();
            end_judge_judge_ends();
        end
    end
%@ function end_judge_judge_ends
    function end_judge_judge_ends()
        is_open = false;
        is_walled = false;
%@ if Constraints
        for k = 0:domain_live_count - 1
            is_open = is_open || (domain_relation_of(domain_live(k + 1)) == RELATION_BELOW ...
                    && climber_touches(domain_live(k + 1)));
        end
%@ end

        for i = 0:N - 1
            x = incumbent_near(i + 1);
            if x <= climber_low(i + 1)
                incumbent_point(i + 1) = domain_low(i + 1);
            elseif x >= climber_high(i + 1)
                incumbent_point(i + 1) = domain_high(i + 1);
            else
                incumbent_point(i + 1) = x;
            end
            is_open = is_open || (x <= climber_low(i + 1) && domain_low_open(i + 1)) ...
                    || (x >= climber_high(i + 1) && domain_high_open(i + 1));
            is_walled = is_walled || incumbent_point(i + 1) ~= x;
        end

        % Where the formula has a value at the end itself, even an infinite end, that is the limit.
        if is_walled
            at_end = climber_value_at(incumbent_point);
        else
            at_end = NaN;
        end
        is_known = isfinite(at_end) && at_end >= incumbent_value - TOLERANCE_NEGLIGIBLE * abs(incumbent_value);
        if is_known
            incumbent_value = at_end;
        end
        if is_open || (is_walled && ~is_known)
            incumbent_status = SOLVE_STATUS_SUPREMUM;
        else
            incumbent_status = SOLVE_STATUS_OPTIMAL;
        end
        if is_known && ~is_open
            incumbent_near(1:N) = incumbent_point(1:N);
        elseif is_walled && ~is_known
            end_judge_extrapolate();
        end
    end
%@ function end_judge_revisit
    function out = end_judge_revisit()
        climber_point(1:N) = incumbent_near(1:N);
        out = climber_make_feasible();
    end
%@ function end_judge_is_at_pole
    % Gains that do not shrink over three geometric steps toward a point add up to infinity.
    function out = end_judge_is_at_pole()
        steepest = 0.0;
        for i = 0:N - 1
            steepest = most(steepest, abs(climber_derivatives(1 + i + 1)) * climber_scale(i + 1));
        end

        if ~(steepest * TOLERANCE_NEGLIGIBLE > abs(incumbent_value))
            out = false;
            return;
        end

        middle = end_judge_value_behind(END_JUDGE_POLE_DISTANCE * END_JUDGE_STRIDE, steepest);
        earlier = middle - end_judge_value_behind(END_JUDGE_POLE_DISTANCE, steepest);
        out = earlier > 0 && end_judge_value_behind(END_JUDGE_POLE_DISTANCE * END_JUDGE_STRIDE * END_JUDGE_STRIDE, ...
                steepest) - middle > END_JUDGE_POLE_SHARE * earlier;
    end
%@ function end_judge_value_behind
    function out = end_judge_value_behind(distance, steepest)
        for i = 0:N - 1
            end_judge_probe(i + 1) = incumbent_near(i + 1) - distance * climber_scale(i + 1) ...
                    * (climber_derivatives(1 + i + 1) * climber_scale(i + 1) / steepest);
        end

        out = climber_value_at(end_judge_probe);
    end
%@ function end_judge_is_at_overflow
    % The climb stopped on a slope that still rises, because the numbers ahead are too large for doubles.
    function out = end_judge_is_at_overflow()
        for i = 0:N - 1
            if climber_derivatives(1 + i + 1) > 0
                stride = END_JUDGE_STRIDE;
            else
                stride = -END_JUDGE_STRIDE;
            end
            end_judge_probe(1:N) = incumbent_near(1:N);
            end_judge_probe(i + 1) = end_judge_probe(i + 1) + (stride * climber_scale(i + 1));
            has_room = ~incumbent_is_confirmed && domain_live_count == 0 && ~MODEL_WHOLE(i + 1) ...
                    && end_judge_probe(i + 1) > climber_low(i + 1) && end_judge_probe(i + 1) < climber_high(i + 1);
            if has_room && climber_value_at(end_judge_probe) > incumbent_value + TOLERANCE_GAP * abs(incumbent_value)
                climber_point(1:N) = end_judge_probe(1:N);
                is_blocked = ~climber_make_feasible();
                if end_judge_revisit() && is_blocked
                    out = true;
                    return;
                end
            end
        end

        out = incumbent_value >= TOLERANCE_OVERFLOW;
    end
%@ function end_judge_rises_toward_open_end
    function out = end_judge_rises_toward_open_end()
        for i = 0:N - 1
            slope = climber_derivatives(1 + i + 1);
            if (slope > 0 && domain_high_open(i + 1)) || (slope < 0 && domain_low_open(i + 1))
                out = true;
                return;
            end
        end

        out = false;
    end
%@ function end_judge_turns_beyond_walls
    % What still rises at a far wall may turn beyond it, so the climb goes on as far as doubles reach.
    function out = end_judge_turns_beyond_walls()
        for i = 0:N - 1
            low = climber_low(i + 1);
            high = climber_high(i + 1);
            if incumbent_near(i + 1) == low && isinf(domain_low(i + 1))
                climber_low(i + 1) = -TOLERANCE_LARGEST;
            else
                climber_low(i + 1) = low;
            end
            if incumbent_near(i + 1) == high && isinf(domain_high(i + 1))
                climber_high(i + 1) = TOLERANCE_LARGEST;
            else
                climber_high(i + 1) = high;
            end
            if climber_low(i + 1) == low && climber_high(i + 1) == high
                continue;
            end

            gains = climber_climb() && climber_value > incumbent_value + TOLERANCE_NEGLIGIBLE * abs(incumbent_value);
            climber_low(i + 1) = low;
            climber_high(i + 1) = high;
            end_judge_probe(1:N) = climber_point(1:N);
            end_judge_probe(i + 1) = end_judge_probe(i + 1) * 4;
            beyond = climber_value_at(end_judge_probe);
            if gains && isfinite(beyond) && beyond < climber_value - TOLERANCE_NEGLIGIBLE * abs(climber_value)
                incumbent_value = climber_value;
                incumbent_is_confirmed = climber_is_confirmed;
                incumbent_near(1:N) = climber_point(1:N);
                incumbent_point(1:N) = climber_point(1:N);
                out = true;
                return;
            end

            end_judge_revisit();
        end

        out = false;
    end
%@ function end_judge_follow_asymptotes
    function end_judge_follow_asymptotes()
        for i = 0:N - 1
            if domain_high_open(i + 1)
                end_judge_follow_asymptote(i, climber_high(i + 1), climber_low(i + 1));
            end

            if domain_low_open(i + 1)
                end_judge_follow_asymptote(i, climber_low(i + 1), climber_high(i + 1));
            end
        end

        end_judge_revisit();
    end
%@ function end_judge_follow_asymptote
    % A smooth formula that has gone flat on the way to an open end, and was lower before, only approaches its best
    % value.
    function end_judge_follow_asymptote(i, wall, other)
        x = incumbent_near(i + 1);
        if x == wall || x == other
            return;
        end

        end_judge_probe(1:N) = incumbent_near(1:N);
        if abs(other) < TOLERANCE_FAR
            end_judge_probe(i + 1) = other + (x - other) / TOLERANCE_SUSPECT_SIZE;
        else
            end_judge_probe(i + 1) = 0.0;
        end
        before = climber_value_at(end_judge_probe);
        end_judge_probe(i + 1) = x / 2 + wall / 2;
        between = climber_value_at(end_judge_probe);
        climber_point(1:N) = incumbent_near(1:N);
        climber_point(i + 1) = wall;
        level = incumbent_value - TOLERANCE_ROUNDING * abs(incumbent_value);
        if ~(before >= level) && between >= level && climber_make_feasible() && climber_value >= level
            incumbent_near(1:N) = climber_point(1:N);
            incumbent_value = climber_value;
        end
    end
%@ function end_judge_extrapolate
    % Solves twice more with the walls drawn in, and sums the gains as a geometric series.
    function end_judge_extrapolate()
        end_judge_lows(1:N) = climber_low(1:N);
        end_judge_highs(1:N) = climber_high(1:N);
        nearer = end_judge_value_with_walls_drawn_in(END_JUDGE_WALL_RATIO);
        last = incumbent_value - nearer;
        earlier = nearer - end_judge_value_with_walls_drawn_in(END_JUDGE_WALL_RATIO * END_JUDGE_WALL_RATIO);
        climber_low(1:N) = end_judge_lows(1:N);
        climber_high(1:N) = end_judge_highs(1:N);
        if ~(last > 100 * TOLERANCE_NOISE * abs(incumbent_value))
            return;
        end

        if last >= END_JUDGE_STEADY_SHARE * earlier
            incumbent_status = SOLVE_STATUS_UNBOUNDED;
            incumbent_value = Inf;
        elseif last > END_JUDGE_SLOW_SHARE * earlier && last > TOLERANCE_NEGLIGIBLE * abs(incumbent_value)
            % A limit that is approached this slowly lies beyond what doubles can show, if there is one.
            incumbent_status = SOLVE_STATUS_UNKNOWN;
        elseif earlier > last
            limit = incumbent_value + last * last / (earlier - last);
            if abs(limit) < END_JUDGE_VANISHING_SHARE * abs(incumbent_value)
                incumbent_value = 0.0;
            else
                incumbent_value = limit;
            end
        end
    end
%@ function end_judge_value_with_walls_drawn_in
    function out = end_judge_value_with_walls_drawn_in(ratio)
        for i = 0:N - 1
            limit = incumbent_point(i + 1);
            if isinf(limit)
                wall = incumbent_near(i + 1) / ratio;
            else
                wall = limit + (incumbent_near(i + 1) - limit) * ratio;
            end
            if limit > incumbent_near(i + 1)
                climber_high(i + 1) = wall;
            end
            if limit < incumbent_near(i + 1)
                climber_low(i + 1) = wall;
            end
        end

        if climber_climb()
            out = climber_value;
        else
            out = NaN;
        end
    end
%@ overview Incumbent
    % ---- Incumbent ----
    % The best point so far of the piece that is being searched, in the sense of maximising.
%@ field incumbent_status
    incumbent_status = 0;
%@ field incumbent_value
    % Negative infinity while there is no point.
    incumbent_value = 0;
%@ field incumbent_is_confirmed
    % Whether the point met the first- and second-order conditions of a strict local maximum.
    incumbent_is_confirmed = false;
%@ field incumbent_near
    % A point at which formulas can be evaluated: for a supremum, very near the limit.
    incumbent_near = zeros(1, MODEL_DECISIONS);
%@ field incumbent_point
    % The decisions to report: near, with open and infinite ends put in.
    incumbent_point = zeros(1, MODEL_DECISIONS);
%@ function incumbent_clear
    function incumbent_clear()
        incumbent_status = SOLVE_STATUS_UNKNOWN;
        incumbent_value = -Inf;
        incumbent_is_confirmed = false;
    end
%@ overview Optima
    % ---- Optima ----
    % The best point of each piece, as incumbent describes it. Those of piece k start at k times the decisions.
%@ field optima_status
    optima_status = zeros(1, MODEL_PIECES);
%@ field optima_value
    optima_value = zeros(1, MODEL_PIECES);
%@ field optima_is_confirmed
    optima_is_confirmed = false(1, MODEL_PIECES);
%@ field optima_near
    optima_near = zeros(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field optima_point
    optima_point = zeros(1, MODEL_PIECES * MODEL_DECISIONS);
%@ field optima_best
    % The piece that wins.
    optima_best = 0;
%@ function optima_has_point
    function out = optima_has_point(piece)
        out = optima_status(piece + 1) <= SOLVE_STATUS_SUPREMUM;
    end
%@ function optima_is_unexplored
    % Whether no point of it was found at all, and none ruled out.
    function out = optima_is_unexplored(piece)
        out = optima_status(piece + 1) == SOLVE_STATUS_UNKNOWN && optima_value(piece + 1) == -Inf;
    end
%@ function optima_beats
    % In a tie, a value reached beats one approached, and otherwise the earlier stays.
    function out = optima_beats(piece, earlier)
        if ~optima_has_point(piece) || ~optima_has_point(earlier)
            out = optima_value(piece + 1) > optima_value(earlier + 1) ...
                    || (optima_status(piece + 1) == SOLVE_STATUS_UNKNOWN && optima_status(earlier + 1) ...
                    == SOLVE_STATUS_INFEASIBLE);
            return;
        end

        is_tied = abs(optima_value(piece + 1) - optima_value(earlier + 1)) <= TOLERANCE_TIE ...
                * most(abs(optima_value(piece + 1)), abs(optima_value(earlier + 1)));
        if is_tied
            out = optima_status(piece + 1) < optima_status(earlier + 1);
        else
            out = optima_value(piece + 1) > optima_value(earlier + 1);
        end
    end
%@ function optima_pick_best
    function optima_pick_best()
        optima_best = 0;
        for piece = 1:MODEL_PIECES - 1
            if optima_beats(piece, optima_best)
                optima_best = piece;
            end
        end
    end
%@ function optima_rule_out
    function optima_rule_out(piece)
        optima_status(piece + 1) = SOLVE_STATUS_INFEASIBLE;
        optima_value(piece + 1) = -Inf;
        optima_is_confirmed(piece + 1) = false;
    end
%@ function optima_keep
    % Makes the incumbent the piece's optimum.
    function optima_keep(piece)
        optima_status(piece + 1) = incumbent_status;
        optima_value(piece + 1) = incumbent_value;
        optima_is_confirmed(piece + 1) = incumbent_is_confirmed;
        for i = 0:N - 1
            optima_near(piece * N + i + 1) = incumbent_near(i + 1);
            optima_point(piece * N + i + 1) = incumbent_point(i + 1);
        end
    end
%@ overview Scanner
    % ---- Scanner ----
    % Finds where to start climbing: the peaks of a grid that is dense near an anchor and reaches out geometrically. The
    % grid has a column for each value of the last decision, and a row for each point of the others.
%@ whole SCANNER_MOST_PEAKS
    SCANNER_MOST_PEAKS = 12;
%@ whole SCANNER_MOST_SEEDS
    SCANNER_MOST_SEEDS = 32;
%@ whole SCANNER_WIDE_SIDE
    % The points on an axis of a full scan: with two decisions, with one, and with more. All are multiples of a vector's
    % 8.
    SCANNER_WIDE_SIDE = 96;
%@ whole SCANNER_LONG_SIDE
    SCANNER_LONG_SIDE = 512;
%@ whole SCANNER_SCATTERED_ROWS
    SCANNER_SCATTERED_ROWS = 1024;
%@ whole SCANNER_SCATTERED_COLUMNS
    SCANNER_SCATTERED_COLUMNS = 48;
%@ whole SCANNER_FIXED_SIDE
    SCANNER_FIXED_SIDE = 8;
%@ whole SCANNER_COSTLY_SIDE
    SCANNER_COSTLY_SIDE = 32;
%@ constant SCANNER_PRIMES
    SCANNER_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89];
%@ field scanner_peaks
    scanner_peaks = zeros(1, SCANNER_MOST_PEAKS);
%@ field scanner_seeds
    scanner_seeds = zeros(1, SCANNER_MOST_SEEDS);
%@ field scanner_ratios
    scanner_ratios = zeros(1, 0);
%@ field scanner_axis
    scanner_axis = zeros(1, 0);
%@ field scanner_row_points
    scanner_row_points = zeros(1, 0);
%@ field scanner_column_points
    scanner_column_points = zeros(1, 0);
%@ field scanner_row_parts
    scanner_row_parts = zeros(1, 0);
%@ field scanner_column_parts
    scanner_column_parts = zeros(1, 0);
%@ field scanner_values
    scanner_values = zeros(1, 0);
%@ field scanner_violations
    scanner_violations = zeros(1, 0);
%@ field scanner_rows
    scanner_rows = 0;
%@ field scanner_columns
    scanner_columns = 0;
%@ field scanner_ratio_count
    scanner_ratio_count = 0;
%@ field scanner_is_grid
    % Whether the rows ascend along one decision, so that a cell has neighbours above and below.
    scanner_is_grid = false;
%@ field scanner_anchor
    % For each decision, the value at which the grid is densest; NaN where none is known.
    scanner_anchor = zeros(1, MODEL_DECISIONS);
%@ field scanner_peak_count
    % The number of feasible peaks kept, best first.
    scanner_peak_count = 0;
%@ field scanner_seed_count
    % The number of infeasible cells kept, from which a thin feasible set may be reached.
    scanner_seed_count = 0;
%@ function scanner_make_ratios
    % Ratios to the anchor, 1 in the middle. A wide axis spans 1e-30 to 1e30, and a short one 1e-6 to 1e6.
    function made = scanner_make_ratios(count, made)
        if count >= SCANNER_WIDE_SIDE
            reach = 69.0;
        else
            reach = 14.0;
        end
        if count >= SCANNER_WIDE_SIDE
            bend = 5.0;
        else
            bend = 3.0;
        end
        growth = exp(2 * bend / count);
        rising = exp(-bend);
        scale = reach / (1 / rising - rising);
        for k = 0:count - 1
            if 2 * k == count
                made(k + 1) = 1.0;
            else
                made(k + 1) = exp(scale * (rising - 1 / rising));
            end
            rising = rising * growth;
        end
    end
%@ function scanner_spread
    % Writes ascending values from low to high, densest at the anchor.
    function points = scanner_spread(low, high, anchor, steps, count, points)
        is_inside = anchor > low && anchor < high;
        if isfinite(low) && isfinite(high)
            if is_inside
                odds = (anchor - low) / (high - anchor);
            else
                odds = 1.0;
            end
            for k = 0:count - 1
                ratio = odds * steps(k + 1);
                value = low + (high - low) * ratio / (1 + ratio);
                if value < high
                    points(k + 1) = value;
                else
                    points(k + 1) = high;
                end
            end

            points(1) = low;
            points(count) = high;
        elseif isfinite(low)
            if is_inside
                reach = anchor - low;
            elseif low == 0
                reach = 1.0;
            else
                reach = abs(low);
            end
            for k = 0:count - 1
                points(k + 1) = low + reach * steps(k + 1);
            end

            points(1) = low;
        elseif isfinite(high)
            if is_inside
                reach = high - anchor;
            elseif high == 0
                reach = 1.0;
            else
                reach = abs(high);
            end
            for k = 0:count - 1
                points(count - 1 - k + 1) = high - reach * steps(k + 1);
            end

            points(count) = high;
        else
            if is_inside
                centre = anchor;
            else
                centre = 0.0;
            end
            if centre == 0
                reach = 1.0;
            else
                reach = abs(centre);
            end
            for k = 0:count - 1
                points(k + 1) = centre + reach * (steps(k + 1) - 1 / steps(k + 1));
            end
        end
    end
%@ function scanner_scan
    % Scans the domain's piece with side points an axis, or as widely as it can if that is 0.
    function scanner_scan(side)
        if N > 2
            coarse = floor(SCANNER_COSTLY_SIDE / 2);
        elseif N == 2
            coarse = SCANNER_COSTLY_SIDE;
        else
            coarse = 2 * SCANNER_COSTLY_SIDE;
        end
        if side == 0 && MODEL_HAS_COSTLY_CELLS
            chosen = coarse;
        else
            chosen = side;
        end
        scanner_place_grid(chosen);
        piece = domain_piece;
        if N > 1
            scanner_row_parts = model_rows(piece, domain_constants, scanner_row_points, scanner_rows, ...
                    scanner_row_parts);
        end

        scanner_column_parts = model_columns(piece, domain_constants, scanner_column_points, scanner_columns, ...
                scanner_column_parts);
        scanner_values = model_cells(piece, domain_constants, scanner_row_parts, scanner_rows, scanner_column_parts, ...
                scanner_columns, scanner_values);
%@ if Constraints
        if domain_live_count > 0
            if numel(scanner_violations) < scanner_rows * scanner_columns
                scanner_violations(2 * (scanner_rows * scanner_columns)) = 0;
            end
            scanner_violations = model_violations(piece, domain_constants, scanner_row_parts, scanner_rows, ...
                    scanner_column_parts, scanner_columns, scanner_violations);
            for cell_ = 0:scanner_rows * scanner_columns - 1
                if scanner_violations(cell_ + 1) > 0
                    scanner_values(cell_ + 1) = NaN;
                end
            end
        end
%@ end

        scanner_peak_count = 0;
        scanner_seed_count = 0;
        scanner_find_peaks();
%@ if Constraints
        if domain_live_count > 0 && (side == 0 || scanner_peak_count == 0)
            if side == 0 && scanner_peak_count == 0
                bands = SCANNER_MOST_SEEDS;
            else
                bands = floor(SCANNER_MOST_SEEDS / 4);
            end
            scanner_find_seeds(bands);
        end
%@ end
    end
%@ function scanner_peak_value
    function out = scanner_peak_value(index)
        out = scanner_values(scanner_peaks(index + 1) + 1);
    end
%@ function scanner_start
    % Writes a peak, or after those a seed, to point.
    function point = scanner_start(index, point)
        if index < scanner_peak_count
            cell_ = scanner_peaks(index + 1);
        else
            cell_ = scanner_seeds(index - scanner_peak_count + 1);
        end
        row = floor(cell_ / scanner_columns);
        for i = 0:N - 1 - 1
            point(i + 1) = scanner_row_points(i * scanner_rows + row + 1);
        end

        point(N) = scanner_column_points(cell_ - row * scanner_columns + 1);
    end
%@ function scanner_place_grid
    function scanner_place_grid(side)
        moving = 0;
        for i = 0:N - 1 - 1
            if domain_low(i + 1) < domain_high(i + 1)
                moving = moving + 1;
            end
        end

        scanner_is_grid = N > 1 && moving < 2;
        if side > 0
            wide = side;
        elseif N == 1
            wide = SCANNER_LONG_SIDE;
        else
            wide = SCANNER_WIDE_SIDE;
        end
        if domain_low(N) == domain_high(N)
            scanner_columns = SCANNER_FIXED_SIDE;
        elseif moving > 1
            scanner_columns = min(wide, SCANNER_SCATTERED_COLUMNS);
        else
            scanner_columns = wide;
        end
        if N == 1
            scanner_rows = 1;
        elseif moving > 1 && side > 0
            scanner_rows = side * 8;
        elseif moving > 1
            scanner_rows = SCANNER_SCATTERED_ROWS;
        elseif moving == 0
            scanner_rows = SCANNER_FIXED_SIDE;
        else
            scanner_rows = wide;
        end
        if numel(scanner_axis) < max(wide, SCANNER_FIXED_SIDE)
            scanner_axis(2 * (max(wide, SCANNER_FIXED_SIDE))) = 0;
        end
        if numel(scanner_column_points) < scanner_columns
            scanner_column_points(2 * (scanner_columns)) = 0;
        end
        if numel(scanner_row_points) < scanner_rows * N
            scanner_row_points(2 * (scanner_rows * N)) = 0;
        end
        if numel(scanner_row_parts) < scanner_rows * MODEL_MOST_PARTS + 1
            scanner_row_parts(2 * (scanner_rows * MODEL_MOST_PARTS + 1)) = 0;
        end
        if numel(scanner_column_parts) < scanner_columns * MODEL_MOST_PARTS + 1
            scanner_column_parts(2 * (scanner_columns * MODEL_MOST_PARTS + 1)) = 0;
        end
        if numel(scanner_values) < scanner_rows * scanner_columns + 1
            scanner_values(2 * (scanner_rows * scanner_columns + 1)) = 0;
        end
        scanner_column_points = scanner_fill_axis(N - 1, scanner_columns, scanner_column_points);
        if N == 2
            scanner_row_points = scanner_fill_axis(0, scanner_rows, scanner_row_points);
        end

%@ if ManyDecisions
        if N > 2 && scanner_is_grid
            scanner_fill_rows();
        end
%@ end

%@ if ManyDecisions
        if N > 2 && ~scanner_is_grid
            scanner_scatter(wide);
        end
%@ end
    end
%@ function scanner_fill_axis
    function points = scanner_fill_axis(i, count, points)
        % The one value of a fixed decision needs no ratios of its own.
        if scanner_ratio_count < count || (scanner_ratio_count > count && domain_low(i + 1) < domain_high(i + 1))
            if numel(scanner_ratios) < count
                scanner_ratios(2 * (count)) = 0;
            end
            scanner_ratios = scanner_make_ratios(count, scanner_ratios);
            scanner_ratio_count = count;
        end

        points = scanner_spread(domain_low(i + 1), domain_high(i + 1), scanner_anchor(i + 1), scanner_ratios, count, ...
                points);
%@ if WholeNumbers
        if MODEL_WHOLE(i + 1)
            for k = 0:count - 1
                points(k + 1) = floor(points(k + 1) + 0.5);
            end
        end
%@ end
    end
%@ function scanner_fill_rows
    % All but one of the rows' decisions are fixed.
    function scanner_fill_rows()
        for i = 0:N - 1 - 1
            scanner_axis = scanner_fill_axis(i, scanner_rows, scanner_axis);
            for row = 0:scanner_rows - 1
                scanner_row_points(i * scanner_rows + row + 1) = scanner_axis(row + 1);
            end
        end
    end
%@ function scanner_scatter
    % Too many decisions for a full grid: the rows are a Halton sequence over the axes.
    function scanner_scatter(side)
        for i = 0:N - 1 - 1
            scanner_axis = scanner_fill_axis(i, side, scanner_axis);
            for row = 0:scanner_rows - 1
                if row == 0
                    place = 0.5;
                else
                    place = 0.0;
                end
                digit = 1.0;
                rest = row;
                while rest > 0
                    digit = digit / SCANNER_PRIMES(i + 1);
                    place = place + (digit * (mod(rest, SCANNER_PRIMES(i + 1))));
                    rest = floor(rest / SCANNER_PRIMES(i + 1));
                end

                scanner_row_points(i * scanner_rows + row + 1) = scanner_axis(fix(place * side) + 1);
            end
        end
    end
%@ function scanner_find_peaks
    function scanner_find_peaks()
        scanner_find_peaks_by_vectors();
    end
%@ function scanner_keep_if_peak
    % An undefined or infinite neighbour counts as lower, and of equal neighbours the first is the peak.
    function scanner_keep_if_peak(row, column)
        cell_ = row * scanner_columns + column;
        value = scanner_values(cell_ + 1);
        if scanner_is_grid
            reach = 1;
        else
            reach = 0;
        end
        if ~isfinite(value)
            return;
        end

        for other = max(row - reach, 0):min(row + reach, scanner_rows - 1)
            for near = other * scanner_columns + max(column - 1, 0):other * scanner_columns + min(column + 1, ...
                    scanner_columns - 1)
                if scanner_values(near + 1) < Inf && (scanner_values(near + 1) > value ...
                        || (scanner_values(near + 1) == value && near < cell_))
                    return;
                end
            end
        end

        place = scanner_peak_count;
        scanner_peak_count = min(scanner_peak_count + 1, SCANNER_MOST_PEAKS);
        while place > 0 && scanner_values(scanner_peaks(place) + 1) < value
            if place < SCANNER_MOST_PEAKS
                scanner_peaks(place + 1) = scanner_peaks(place);
            end

            place = place - 1;
        end

        if place < SCANNER_MOST_PEAKS
            scanner_peaks(place + 1) = cell_;
        end
    end
%@ function scanner_find_seeds
    % The least violated cell of each band of rows, or with one decision of each stretch of the axis.
    function scanner_find_seeds(bands)
        cells = scanner_rows * scanner_columns;
        band = floor((cells + bands - 1) / bands);
        for k = 0:bands - 1
            best = -1;
            for cell_ = k * band:min(cells, (k + 1) * band) - 1
                if scanner_violations(cell_ + 1) > 0 && (best < 0 || scanner_violations(cell_ + 1) ...
                        < scanner_violations(best + 1))
                    best = cell_;
                end
            end

            if best >= 0
                scanner_seeds(scanner_seed_count + 1) = best;
                scanner_seed_count = scanner_seed_count + 1;
            end
        end
    end
%@ overview Search
    % ---- Search ----
    % Finds the best point of each piece of a model, and the best of those. A piece is a part of a region on which the
    % objective is one smooth formula, to be maximised.
    % Domain: the piece's box and constraints at these parameters.
    % Scanner: a grid, dense round an anchor. Its peaks are starts, and so are seeds: infeasible cells near a thin
    % feasible set.
    % Climber: Newton's method from each start. Walls keep it short of ends that are infinite or have no value.
    % EndJudge: whether the best point is reached, approached or unbounded.
    % Optima: the result for each piece. A face is a piece that stands for the limit on one side of another.
    % The Certifier then proves the result, and hands back any better point that it meets.
%@ constant SEARCH_TRUSTED_RATIO
    % A short scan is trusted only while the optimum stays within this ratio of its anchor.
    SEARCH_TRUSTED_RATIO = 300.0;
%@ constant SEARCH_BEHIND
    % A value that is this share behind another is not worth a closer look in a short search.
    SEARCH_BEHIND = 0.5;
%@ whole SEARCH_MOST_REPEATS
    SEARCH_MOST_REPEATS = 4;
%@ whole SEARCH_ROUND_DIGITS
    SEARCH_ROUND_DIGITS = 9;
%@ constant SEARCH_MODEST_SIZE
    % Between this size and its reciprocal, terms that cancel still leave some digits.
    SEARCH_MODEST_SIZE = 100000.0;
%@ whole SEARCH_LONGEST_WALK
    % How far a whole-number decision is walked from its relaxed value.
    SEARCH_LONGEST_WALK = 64;
%@ field search_seed_values
    search_seed_values = zeros(1, SCANNER_MOST_SEEDS);
%@ field search_is_done
    search_is_done = false(1, MODEL_PIECES);
%@ field search_leading
    search_leading = zeros(1, MODEL_DECISIONS);
%@ field search_candidate
    search_candidate = zeros(1, (1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) ...
            * (1 + MODEL_MOST_CONSTRAINTS));
%@ field search_branches
    % The point before any branching, and then before the branching on each decision.
    search_branches = zeros(1, MODEL_DECISIONS * (1 + MODEL_DECISIONS));
%@ field search_held
    % For each decision its fixed value, or NaN.
    search_held = zeros(1, MODEL_DECISIONS);
%@ field search_evaluation
    % The value, gradient and Hessian that region_at found.
    search_evaluation = zeros(1, 1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS);
%@ function search_scale_of
    % The size of a decision, or 1 if it shows no scale.
    function out = search_scale_of(x)
        if abs(x) * TOLERANCE_RUNAWAY > 1 && abs(x) < TOLERANCE_RUNAWAY
            out = abs(x);
        else
            out = 1.0;
        end
    end
%@ function search_prepare
    % Works out the constants. Returns the index of the first assumption that the parameters break, or -1.
    function out = search_prepare()
        domain_constants = model_setup(domain_constants);
        for k = 0:MODEL_ASSUMPTIONS - 1
            if ~domain_holds(k)
                out = k;
                return;
            end
        end

        out = -1;
    end
%@ function search_solve_fully
    % The full search, which assumes nothing.
    function search_solve_fully()
        for piece = 0:MODEL_PIECES - 1
            optima_rule_out(piece);
            search_search_everywhere(piece);
        end

        search_pick_best();
    end
%@ function search_solve_quickly
    % A scan of so many points an axis round each piece's anchor. Where that meets anything unusual, the full search
    % decides.
    function search_solve_quickly(side, anchors)
        confirmed = -Inf;
        for piece = 0:MODEL_PIECES - 1
            optima_rule_out(piece);
            search_is_done(piece + 1) = N > 0 && search_search_near(piece, side, anchors);
            if search_is_done(piece + 1)
                confirmed = most(confirmed, optima_value(piece + 1));
            end
        end

        for piece = 0:MODEL_PIECES - 1
            is_far_behind = optima_has_point(piece) && optima_value(piece + 1) < confirmed - SEARCH_BEHIND ...
                    * abs(confirmed);
            if ~search_is_done(piece + 1) && ~is_far_behind
                search_search_everywhere(piece);
            end
        end

        search_pick_best();
    end
%@ function search_solve_from
    % Climbs in each piece from one point. False unless that ends at a strict local maximum.
    function out = search_solve_from(start)
        for piece = 0:MODEL_PIECES - 1
            optima_rule_out(piece);

            % A piece in which the climb finds nothing is not thereby empty, and a proof must still cover it.
            if ~search_climb_from(piece, start) && search_enter(piece)
                optima_status(piece + 1) = SOLVE_STATUS_UNKNOWN;
            end
        end

        optima_pick_best();
        out = optima_status(optima_best + 1) == SOLVE_STATUS_OPTIMAL && optima_is_confirmed(optima_best + 1);
    end
%@ function search_enter
    % Takes up a piece. False if it is plainly empty.
    function out = search_enter(piece)
        exists = domain_enter(piece, search_held);
        if exists
            climber_reset_walls();
        end

        out = exists;
    end
%@ function search_improve
    % Climbs from a point that another search found, and keeps the result if it is better.
    function out = search_improve(piece, start)
        gains = search_climb_from(piece, start);
        if gains
            search_pick_best();
        end

        out = gains;
    end
%@ function search_pick_best
    % A climb stops just short of the end of a step. That end is a piece of the same region, with an equation.
    function search_pick_best()
        optima_pick_best();
        leader = optima_best;
%@ if Constraints
        if optima_has_point(leader)
            for piece = 0:MODEL_PIECES - 1
                is_beside = piece ~= leader && MODEL_PIECE_REGION(piece + 1) == MODEL_PIECE_REGION(leader + 1);
                if is_beside && ~MODEL_PIECE_IS_FACE(piece + 1) && search_equations(piece) > search_equations(leader)
                    for i = 0:N - 1
                        search_leading(i + 1) = optima_near(leader * N + i + 1);
                    end

                    search_climb_from(piece, search_leading);
                end
            end

            optima_pick_best();
        end
%@ end
    end
%@ function search_equations
    function out = search_equations(piece)
        count = 0;
        for k = MODEL_CONSTRAINT_START(piece + 1):MODEL_CONSTRAINT_START(piece + 2) - 1
            if MODEL_CONSTRAINT_RELATION(k + 1) == RELATION_EQUAL
                count = count + 1;
            end
        end

        out = count;
    end
%@ function search_climb_from
    function out = search_climb_from(piece, start)
        if ~search_enter(piece)
            out = false;
            return;
        end

        incumbent_value = optima_value(piece + 1);
        incumbent_is_confirmed = isfinite(incumbent_value);
%@ if WholeNumbers
        if MODEL_HAS_WHOLE
            % A climb that frees the whole numbers may leave the best of them behind.
            climber_point(1:N) = start(1:N);
            search_branch(0, false);
        end
%@ end

        climber_point(1:N) = start(1:N);
        search_climb_and_offer();
        if ~(incumbent_value > optima_value(piece + 1))
            out = false;
            return;
        end

        search_conclude(piece);
        out = true;
    end
%@ function search_search_modest_sizes
    % Searches a piece at modest sizes only. A strict local maximum there becomes its optimum if it beats the floor.
    function search_search_modest_sizes(piece, floor_)
        exists = domain_enter(piece, search_held);
        for i = 0:N - 1
            if domain_low(i + 1) == 0 && domain_low_open(i + 1)
                low = 1 / SEARCH_MODEST_SIZE;
            else
                low = -SEARCH_MODEST_SIZE;
            end
            domain_low_open(i + 1) = domain_low_open(i + 1) && domain_low(i + 1) >= low;
            domain_high_open(i + 1) = domain_high_open(i + 1) && domain_high(i + 1) <= SEARCH_MODEST_SIZE;
            domain_low(i + 1) = most(domain_low(i + 1), low);
            domain_high(i + 1) = least(domain_high(i + 1), SEARCH_MODEST_SIZE);
            exists = exists && domain_low(i + 1) <= domain_high(i + 1);
        end

        if ~exists
            return;
        end

        climber_reset_walls();
        search_scan_twice();
        is_peak = incumbent_is_confirmed && incumbent_value > floor_;
        for i = 0:N - 1
            is_peak = is_peak && abs(incumbent_near(i + 1)) < SEARCH_MODEST_SIZE && incumbent_near(i + 1) ...
                    ~= 1 / SEARCH_MODEST_SIZE;
        end

        if is_peak
            search_conclude(piece);
            optima_pick_best();
        end
    end
%@ function search_region_at
    % The best region that holds a point, or -1 if none does. It sets evaluation.
    function out = search_region_at(point)
        region = -1;
        for piece = 0:MODEL_PIECES - 1
            if search_is_better_at(piece, point, region < 0)
                region = MODEL_PIECE_REGION(piece + 1);
            end
        end

        out = region;
    end
%@ function search_is_better_at
    % Whether a piece holds a point, and is the first or the best to. It then sets evaluation.
    function out = search_is_better_at(piece, point, is_first)
        for i = 0:N - 1
            if ~isfinite(point(i + 1))
                out = false;
                return;
            end
        end

        if MODEL_PIECE_IS_FACE(piece + 1) || ~domain_enter(piece, point)
            out = false;
            return;
        end

        search_candidate = model_derivatives(piece, domain_constants, point, search_candidate);
%@ if Constraints
        if ~search_meets_constraints(point)
            out = false;
            return;
        end
%@ end

        is_better = isfinite(search_candidate(1)) && (is_first || search_candidate(1) - search_evaluation(1) ...
                > TOLERANCE_TIE * abs(search_evaluation(1)));
        if is_better
            search_evaluation(1:BLOCK) = search_candidate(1:BLOCK);
        end

        out = is_better;
    end
%@ function search_meets_constraints
    % A constraint may be off by rounding, and an equation by more.
    function out = search_meets_constraints(point)
        meets_all = true;
        for k = 0:domain_live_count - 1
            at = (1 + domain_live(k + 1)) * BLOCK;
            size = 0.0;
            for i = 0:N - 1
                part = abs(search_candidate(at + 1 + i + 1) * point(i + 1));
                if isfinite(part)
                    size = size + part;
                end
            end

            relation = domain_relation_of(domain_live(k + 1));
            if relation == RELATION_EQUAL
                meets = abs(search_candidate(at + 1)) <= TOLERANCE_TYPED_EQUATION * size;
            elseif relation == RELATION_BELOW
                meets = search_candidate(at + 1) < 0;
            else
                meets = search_candidate(at + 1) <= TOLERANCE_ROUNDING * size;
            end
            meets_all = meets_all && meets;
        end

        out = meets_all;
    end
%@ function search_conclude
    function search_conclude(piece)
        if incumbent_value > -Inf
            end_judge_judge();
%@ if Constraints
            if search_equations(piece) > 0
                search_tidy_digits();
            end
%@ end
        end

        optima_keep(piece);
    end
%@ function search_tidy_digits
    % An equation is solved to the last few digits, which may leave 600 on the wrong side of a step at 600.
    function search_tidy_digits()
        for i = 0:N - 1
            x = incumbent_point(i + 1);
            scale = real_pow(10.0, SEARCH_ROUND_DIGITS - ceil(real_log(abs(x)) / real_log(10.0)));
            round = floor(x * scale + 0.5) / scale;
            is_inside = round > domain_low(i + 1) && round < domain_high(i + 1);
            if is_inside && x == incumbent_near(i + 1) && abs(round - x) <= 2 * TOLERANCE_NOISE * abs(x)
                incumbent_point(i + 1) = round;
                incumbent_near(i + 1) = round;
            end
        end
    end
%@ function search_search_near
    % False if anything is unusual.
    function out = search_search_near(piece, side, anchors)
        if ~search_enter(piece)
            out = true;
            return;
        end

        for i = 0:N - 1
            scanner_anchor(i + 1) = anchors(piece * N + i + 1);
        end

        incumbent_clear();
        search_scan_and_climb(side);
        is_usual = isfinite(incumbent_value) && incumbent_is_confirmed;
        for i = 0:N - 1
            x = incumbent_near(i + 1);
            anchor = abs(scanner_anchor(i + 1));
            is_near = abs(x) <= SEARCH_TRUSTED_RATIO * anchor && abs(x) * SEARCH_TRUSTED_RATIO >= anchor;
            is_usual = is_usual && (is_near || x == domain_low(i + 1) || x == domain_high(i + 1));
        end

        search_conclude(piece);
        out = is_usual;
    end
%@ function search_search_everywhere
    function search_search_everywhere(piece)
        if search_enter(piece)
            search_scan_twice();
            search_conclude(piece);
        end
    end
%@ function search_scan_twice
    % The first scan finds the scale of each decision, and the second is dense at that scale.
    function search_scan_twice()
        incumbent_clear();
        for i = 0:N - 1
            scanner_anchor(i + 1) = NaN;
        end

        if N == 0
            search_climb_and_offer();
        else
            search_scan_and_climb(0);
        end

        if isfinite(incumbent_value) && N > 0
            for i = 0:N - 1
                if search_scale_of(incumbent_near(i + 1)) == abs(incumbent_near(i + 1))
                    scanner_anchor(i + 1) = incumbent_near(i + 1);
                else
                    scanner_anchor(i + 1) = NaN;
                end
            end

            search_scan_and_climb(0);
        end
    end
%@ function search_scan_and_climb
    function search_scan_and_climb(side)
        scanner_scan(side);
        repeats = 0;
        for k = 0:scanner_peak_count - 1
            % A curved boundary shows as a staircase of peaks that all lead to one point, so the top ones are enough.
            is_staircase = incumbent_is_confirmed && domain_live_count > 0;
            is_behind = k > 2 || scanner_peak_value(k) < incumbent_value - SEARCH_BEHIND * abs(incumbent_value);
            if is_staircase && (repeats == SEARCH_MOST_REPEATS || (side > 0 && is_behind))
                break;
            end

            climber_point = scanner_start(k, climber_point);
            search_climb_and_offer();
            if abs(climber_value - incumbent_value) <= TOLERANCE_TIE * abs(incumbent_value)
                repeats = repeats + 1;
            else
                repeats = 0;
            end
        end

%@ if Constraints
        if scanner_seed_count > 0
            search_climb_from_seeds();
        end
%@ end
    end
%@ function search_climb_from_seeds
    % Each seed is moved to a feasible point, and the best few of those are climbed.
    function search_climb_from_seeds()
        for k = 0:scanner_seed_count - 1
            climber_point = scanner_start(scanner_peak_count + k, climber_point);
            if climber_make_feasible()
                search_seed_values(k + 1) = climber_value;
            else
                search_seed_values(k + 1) = -Inf;
            end
        end

        if scanner_peak_count == 0
            climbs = 6;
        else
            climbs = 2;
        end
        for round = 0:climbs - 1
            top = 0;
            for k = 1:scanner_seed_count - 1
                if search_seed_values(k + 1) > search_seed_values(top + 1)
                    top = k;
                end
            end

            if isfinite(search_seed_values(top + 1))
                climber_point = scanner_start(scanner_peak_count + top, climber_point);
                search_climb_and_offer();
                search_seed_values(top + 1) = -Inf;
            end
        end
    end
%@ function search_climb_and_offer
    function search_climb_and_offer()
%@ if WholeNumbers
        if MODEL_HAS_WHOLE
            % The formula may be defined at whole numbers only.
            search_branches(1:N) = climber_point(1:N);
            has_climbed = climber_climb();
            if ~has_climbed
                climber_point(1:N) = search_branches(1:N);
            end

            search_branch(0, has_climbed);
            return;
        end
%@ end

        if climber_climb()
            search_offer();
        end
    end
%@ function search_branch
    % Fixes the next whole-number decision at each side of its relaxed value. True if that improves on the incumbent.
    function out = search_branch(first, has_climbed)
        i = first;
        while i < N && ~(MODEL_WHOLE(i + 1) && climber_low(i + 1) < climber_high(i + 1))
            i = i + 1;
        end

        if i == N
            out = has_climbed && search_offer();
            return;
        end

        for j = 0:N - 1
            search_branches(N * (i + 1) + j + 1) = climber_point(j + 1);
        end

        below = floor(climber_point(i + 1));
        gains_below = search_walk(i, below, -1);
        gains_above = search_walk(i, below + 1, 1);
        out = gains_below || gains_above;
    end
%@ function search_walk
    % Tries whole numbers in one direction for as long as that pays.
    function out = search_walk(i, start, direction)
        low = climber_low(i + 1);
        high = climber_high(i + 1);
        gains = false;
        for walked = 0:SEARCH_LONGEST_WALK - 1
            value = start + direction * walked;
            if ~(value >= low && value <= high)
                break;
            end

            for j = 0:N - 1
                climber_point(j + 1) = search_branches(N * (i + 1) + j + 1);
            end

            climber_low(i + 1) = value;
            climber_high(i + 1) = value;
            is_feasible = climber_climb();
            is_better = is_feasible && search_branch(i + 1, true);
            gains = gains || is_better;
            if ~is_better && (is_feasible || walked >= 2)
                break;
            end
        end

        climber_low(i + 1) = low;
        climber_high(i + 1) = high;
        out = gains;
    end
%@ function search_offer
    function out = search_offer()
        gain = climber_value - incumbent_value;
        noise = TOLERANCE_NOISE * abs(climber_value);

        if gain > noise || (gain >= -noise && climber_is_confirmed && ~incumbent_is_confirmed)
            incumbent_value = climber_value;
            incumbent_is_confirmed = climber_is_confirmed;
            for i = 0:N - 1
                incumbent_near(i + 1) = climber_point(i + 1);
            end
        end

        out = gain > noise;
    end
%@ overview Follower
    % ---- Follower ----
    % Follows a system of differential equations from 0 to 1, by Gauss collocation in steps that shrink until they fit.
    % The program's inputs are the time and then the levels, and its results are their rates. No rate is taken at an
    % end, where stocks and their sensitivities are often singular.
%@ whole FOLLOWER_NODES
    % The nodes, and then a place near each end at which a step is checked.
    FOLLOWER_NODES = 8;
%@ whole FOLLOWER_PLACES
    FOLLOWER_PLACES = 10;
%@ constant FOLLOWER_INSET
    FOLLOWER_INSET = 1e-06;
%@ constant FOLLOWER_ALLOWED_MISFIT
    % A step's error is far below its misfit, except at a singular end or a jump, where it is about a hundredth. A
    % singular end forces short steps, so a smooth long one is allowed more, by the square of its length.
    FOLLOWER_ALLOWED_MISFIT = 2e-10;
%@ constant FOLLOWER_ALLOWED_IF_LONG
    FOLLOWER_ALLOWED_IF_LONG = 1e-06;
%@ constant FOLLOWER_SETTLED
    FOLLOWER_SETTLED = 2e-12;
%@ whole FOLLOWER_MOST_ITERATIONS
    FOLLOWER_MOST_ITERATIONS = 30;
%@ whole FOLLOWER_MOST_STEPS
    FOLLOWER_MOST_STEPS = 1500;
%@ constant FOLLOWER_FIRST_STEP
    FOLLOWER_FIRST_STEP = 0.02;
%@ constant FOLLOWER_SHORTEST_STEP
    FOLLOWER_SHORTEST_STEP = 1e-14;
%@ constant FOLLOWER_BLOW_UP
    FOLLOWER_BLOW_UP = 1e150;
%@ constant FOLLOWER_SHARES
    FOLLOWER_SHARES = [0.019855071751231884, 0.10166676129318664, 0.2372337950418355, 0.4082826787521751, ...
            0.591717321247825, 0.7627662049581645, 0.8983332387068134, 0.9801449282487681, FOLLOWER_INSET, ...
            1 - FOLLOWER_INSET];
%@ constant FOLLOWER_WEIGHTS
    FOLLOWER_WEIGHTS = [0.05061426814518813, 0.11119051722668724, 0.15685332293894363, 0.181341891689181, ...
            0.181341891689181, 0.15685332293894363, 0.11119051722668724, 0.05061426814518813];
%@ field follower_basis
    % For each place and node: the node's Lagrange polynomial there, and its integral up to there.
    follower_basis = zeros(1, FOLLOWER_PLACES * FOLLOWER_NODES);
%@ field follower_areas
    follower_areas = zeros(1, FOLLOWER_PLACES * FOLLOWER_NODES);
%@ field follower_work
    % A system may call another, so each has its own stretch of this: for each level, its value, the largest size that
    % it has had, its last rate, and its rate at each place.
    follower_work = zeros(1, 0);
%@ field follower_used
    follower_used = 0;
%@ function follower_value_of
    % The level with this index at the end, for arguments in a frame of the PointMachine.
    function out = follower_value_of(code, start, frame, index, has_kinks)
        if follower_areas(1) == 0
            follower_prepare();
        end

        count = code(start + HEADER_RESULTS + 1);
        at = follower_used;
        follower_used = follower_used + (count * (3 + FOLLOWER_PLACES));
        if numel(follower_work) < follower_used
            follower_work(2 * (follower_used)) = 0;
        end
        for i = 0:count - 1
            follower_work(at + i + 1) = point_machine_registers(frame + 1 + i + 1);
            follower_work(at + count + i + 1) = abs(follower_work(at + i + 1));
            follower_work(at + 2 * count + i + 1) = 0.0;
        end

        if follower_follow(code, start, frame, at, has_kinks)
            result = follower_work(at + index + 1);
        else
            result = NaN;
        end
        follower_used = at;
        out = result;
    end
%@ function follower_lagrange
    function out = follower_lagrange(node, x)
        product = 1.0;
        for k = 0:FOLLOWER_NODES - 1
            if k == node
                product = product;
            else
                product = product * (x - FOLLOWER_SHARES(k + 1)) / (FOLLOWER_SHARES(node + 1) - FOLLOWER_SHARES(k + 1));
            end
        end

        out = product;
    end
%@ function follower_prepare
    function follower_prepare()
        for entry = 0:FOLLOWER_PLACES * FOLLOWER_NODES - 1
            share = FOLLOWER_SHARES(floor(entry / FOLLOWER_NODES) + 1);
            follower_basis(entry + 1) = follower_lagrange(mod(entry, FOLLOWER_NODES), share);
            for k = 0:FOLLOWER_NODES - 1
                follower_areas(entry + 1) = follower_areas(entry + 1) ...
                        + (share * FOLLOWER_WEIGHTS(k + 1) * follower_lagrange(mod(entry, FOLLOWER_NODES), ...
                        share * FOLLOWER_SHARES(k + 1)));
            end
        end
    end
%@ function follower_follow
    % False where the solution ends first, at a pole, a blow-up or the edge of its equation's domain.
    function out = follower_follow(code, start, frame, at, has_kinks)
        count = code(start + HEADER_RESULTS + 1);
        time = 0.0;
        length = FOLLOWER_FIRST_STEP;
        for steps = 0:FOLLOWER_MOST_STEPS - 1
            if length > 1 - time
                length = 1 - time;
            elseif length > 0.6 * (1 - time)
                length = 0.6 * (1 - time);
            end
            if has_kinks
                allowed = FOLLOWER_ALLOWED_MISFIT;
            else
                allowed = most(FOLLOWER_ALLOWED_MISFIT, FOLLOWER_ALLOWED_IF_LONG * length * length);
            end
            misfit = follower_settle(code, start, frame, at, time, length) / allowed;
            if misfit <= 1
                for i = 0:count - 1
                    follower_work(at + i + 1) = follower_work(at + i + 1) ...
                            + (length * follower_mixed(FOLLOWER_WEIGHTS, 0, at + 3 * count + i * FOLLOWER_PLACES));
                    follower_work(at + count + i + 1) = most(follower_work(at + count + i + 1), ...
                            abs(follower_work(at + i + 1)));
                    follower_work(at + 2 * count + i + 1) = follower_work(at + 3 * count + i * FOLLOWER_PLACES ...
                            + FOLLOWER_PLACES);
                    if ~(abs(follower_work(at + i + 1)) < FOLLOWER_BLOW_UP)
                        out = false;
                        return;
                    end
                end

                if length == 1 - time
                    out = true;
                    return;
                end

                time = time + length;
            end

            if isfinite(misfit)
                change = 0.8 * real_pow(misfit + 1e-09, -1.0 / (FOLLOWER_NODES + 1));
            else
                change = 0.3;
            end
            if misfit <= 1
                length = length * change;
            else
                length = length * least(change, 0.5);
            end
            if length < FOLLOWER_SHORTEST_STEP
                out = false;
                return;
            end
        end

        integrator_pass_over();
        out = false;
    end
%@ function follower_mixed
    function out = follower_mixed(weights, first, rates)
        sum = 0.0;
        for k = 0:FOLLOWER_NODES - 1
            sum = sum + (weights(first + k + 1) * follower_work(rates + k + 1));
        end

        out = sum;
    end
%@ function follower_settle
    % Iterates on a step's rates. Returns its misfit, as a share of the levels; infinite if it does not settle.
    function out = follower_settle(code, start, frame, at, time, length)
        count = code(start + HEADER_RESULTS + 1);
        rates = at + 3 * count;
        for k = 0:count * FOLLOWER_PLACES - 1
            follower_work(rates + k + 1) = follower_work(at + 2 * count + floor(k / FOLLOWER_PLACES) + 1);
        end

        change = 1.0;
        iteration = 0;
        while change > FOLLOWER_SETTLED
            earlier = change;
            change = 0.0;
            for place = 0:FOLLOWER_NODES - 1
                change = most(change, follower_update(code, start, frame, at, time, length, place));
            end

            % The first guesses may put a level where a rate has no value.
            iteration = iteration + 1;
            if iteration > 3 + floor(count / 2) && change >= earlier
                if change > 10 * FOLLOWER_SETTLED
                    out = Inf;
                    return;
                end

                change = 0.0;
            end

            if iteration == FOLLOWER_MOST_ITERATIONS
                out = Inf;
                return;
            end
        end

        misfit = 0.0;
        for place = FOLLOWER_NODES:FOLLOWER_PLACES - 1
            for i = 0:count - 1
                follower_work(rates + i * FOLLOWER_PLACES + place + 1) = follower_mixed(follower_basis, ...
                        place * FOLLOWER_NODES, rates + i * FOLLOWER_PLACES);
            end

            misfit = most(misfit, follower_update(code, start, frame, at, time, length, place));
        end

        out = misfit;
    end
%@ function follower_update
    % Takes the rates at one place afresh. Returns how far that would move a level, as a share of its size.
    function out = follower_update(code, start, frame, at, time, length, place)
        count = code(start + HEADER_RESULTS + 1);
        rates = at + 3 * count;
        for i = 0:count - 1
            point_machine_registers(frame + 1 + i + 1) = follower_work(at + i + 1) ...
                    + length * follower_mixed(follower_areas, place * FOLLOWER_NODES, rates + i * FOLLOWER_PLACES);
        end

        point_machine_value_at(code, start, frame, time + length * FOLLOWER_SHARES(place + 1));
        change = 0.0;
        for i = 0:count - 1
            slot = rates + i * FOLLOWER_PLACES + place;
            rate = point_machine_registers(interval_machine_register_of(code, start, frame, i) + 1);
            if isfinite(rate)
                % A level that starts from 0 is measured by where its typical rate would take it.
                typical = most(abs(follower_work(rates + i * FOLLOWER_PLACES + floor(FOLLOWER_NODES / 2) + 1)), ...
                        abs(follower_work(slot + 1)));
                size = follower_work(at + count + i + 1) + most(length, 0.1) * typical + 1e-280;
                change = most(change, least(1.0, length * abs(rate - follower_work(slot + 1)) / size));
                follower_work(slot + 1) = rate;
            else
                change = 1.0;
            end
        end

        out = change;
    end
%@ overview RootFinder
    % ---- RootFinder ----
    % The first place between two limits at which a program changes sign. The program's second result is its slope. A
    % zero at a limit, or where the program's domain ends, counts as a change. A pole does not.
    % One walk serves values and bounds. It goes from the lower limit in stretches, each of which intervals show to have
    % no zero, to be monotonic, or to be too short to tell. So it misses no root, however close two are.
%@ whole ROOT_FINDER_MOST_STRETCHES
    ROOT_FINDER_MOST_STRETCHES = 4000;
%@ whole ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS
    ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS = 100;
%@ whole ROOT_FINDER_MOST_STEPS
    ROOT_FINDER_MOST_STEPS = 200;
%@ constant ROOT_FINDER_SHRINK
    % Nearly a half, so that a root at a round number falls inside a stretch.
    ROOT_FINDER_SHRINK = 0.4871;
%@ whole ROOT_FINDER_SAMPLES
    % A program with no bounds is sampled at so many points. On a half-line they are a fixed ratio apart.
    ROOT_FINDER_SAMPLES = 48;
%@ constant ROOT_FINDER_FIRST_SAMPLE
    ROOT_FINDER_FIRST_SAMPLE = 0.0001;
%@ constant ROOT_FINDER_SAMPLE_RATIO
    ROOT_FINDER_SAMPLE_RATIO = 3.0;
%@ constant ROOT_FINDER_SHORT_OF_EDGE
    ROOT_FINDER_SHORT_OF_EDGE = 0.99;
%@ field root_finder_slope
    % The last stretch's bound on the slope; entire unless the program is smooth there.
    root_finder_slope = [0, 0];
%@ field root_finder_is_found
    % What the last walk found: that there is a root, and that it is simple and moves smoothly with the arguments.
    root_finder_is_found = false;
%@ field root_finder_is_simple
    root_finder_is_simple = false;
%@ function root_finder_value_of
    % The root, for arguments in a frame of the PointMachine. NaN if there is none.
    function out = root_finder_value_of(code, start, frame, a, b)
        if ~(a <= b)
            if a > b
                out = root_finder_value_of(code, start, frame, b, a);
                return;
            else
                out = NaN;
                return;
            end
        end

        integrator_take_arguments(code, start, frame);
        regularity = interval_machine_regularity;
        place = root_finder_walk(code, start, frame, [a, a], [b, b], true);
        interval_machine_regularity = regularity;
        if root_finder_is_found
            out = root_finder_narrowed(code, start, frame, place(1), place(2));
        else
            out = NaN;
        end
    end
%@ function root_finder_enclose
    % Bounds a root whose limits are in these registers.
    function out = root_finder_enclose(code, start, frame, from, to)
        a = interval_machine_registers{from + 1};
        b = interval_machine_registers{to + 1};
        if interval_is_empty(a) || interval_is_empty(b)
            out = interval_empty();
            return;
        end

        regularity = interval_machine_regularity;
        lower = [least(a(1), b(1)), least(a(2), b(2))];
        upper = [most(a(1), b(1)), most(a(2), b(2))];
        place = root_finder_walk(code, start, frame, lower, upper, false);
        if root_finder_is_simple && place(2) < upper(1)
            interval_machine_regularity = regularity;
        else
            interval_machine_regularity = REGULARITY_ROUGH;
        end
        out = place;
    end
%@ function root_finder_by_samples
    % The first change of sign that samples show, for a program that has no bounds.
    function out = root_finder_by_samples(code, start, frame, a, b)
        if ~(a <= b)
            if a > b
                out = root_finder_by_samples(code, start, frame, b, a);
                return;
            else
                out = NaN;
                return;
            end
        end

        last = a;
        before = point_machine_value_at(code, start, frame, a);
        for k = 1:ROOT_FINDER_SAMPLES
            if isfinite(b)
                reach = (b - a) * k / ROOT_FINDER_SAMPLES;
            else
                reach = ROOT_FINDER_FIRST_SAMPLE * real_pow(ROOT_FINDER_SAMPLE_RATIO, k);
            end
            if k == ROOT_FINDER_SAMPLES && isfinite(b)
                x = b;
            else
                x = a + reach;
            end
            value = point_machine_value_at(code, start, frame, x);
            if before * value <= 0
                out = root_finder_narrowed(code, start, frame, last, x);
                return;
            end

            if isnan(value) && isfinite(before)
                out = root_finder_before_edge(code, start, frame, last, before, x);
                return;
            end

            last = x;
            before = value;
        end

        out = NaN;
    end
%@ function root_finder_before_edge
    % A stock may be undefined as soon as it has run out. Secants from inside close in on a zero before the edge.
    function out = root_finder_before_edge(code, start, frame, inside, at_inside, outside)
        low = inside;
        at_low = at_inside;
        high = outside;
        aim = outside;
        for steps = 0:ROOT_FINDER_SAMPLES - 1
            if aim > low && aim < high
                x = aim;
            else
                x = low / 2 + high / 2;
            end
            value = point_machine_value_at(code, start, frame, x);
            if value * at_low <= 0
                out = root_finder_narrowed(code, start, frame, low, x);
                return;
            end

            if isnan(value)
                high = x;
            else
                rest = (x - low) * value / (at_low - value);
                if rest >= 0 && rest < TOLERANCE_TIE * abs(x)
                    out = x;
                    return;
                end

                aim = x + ROOT_FINDER_SHORT_OF_EDGE * rest;
                low = x;
                at_low = value;
            end
        end

        out = NaN;
    end
%@ function root_finder_sign_of
    function out = root_finder_sign_of(value)
        if value(1) > 0
            out = 1;
        elseif value(2) < 0
            out = -1;
        else
            out = 0;
        end
    end
%@ function root_finder_over
    function out = root_finder_over(code, start, frame, stretch)
        interval_machine_regularity = REGULARITY_SMOOTH;
        value = interval_machine_integrand_at(code, start, frame, stretch);
        own = interval_machine_registers{interval_machine_register_of(code, start, frame, 1) + 1};
        if interval_machine_regularity == REGULARITY_SMOOTH && ~interval_is_empty(own)
            root_finder_slope = own;
        else
            root_finder_slope = interval_entire();
        end
        out = value;
    end
%@ function root_finder_walk
    % Bounds the root. For a value, a stretch that only touches 0 is passed over.
    function out = root_finder_walk(code, start, frame, lower, upper, for_value)
        interval_machine_mark_moves(code, start, frame, true);
        suspect = interval_empty();
        x = lower(1);
        if isfinite(upper(2))
            length = upper(2) - x;
        else
            length = 1.0137 + abs(x);
        end
        sign = 0;
        if interval_machine_has_wide_arguments(code, start, frame)
            left = ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS;
        else
            left = ROOT_FINDER_MOST_STRETCHES;
        end
        is_last = false;
        while ~is_last && left > 0 && isfinite(x)
            left = left - 1;
            if length < upper(2) - x && x < TOLERANCE_RUNAWAY * TOLERANCE_RUNAWAY
                end_ = x + length;
            else
                end_ = upper(2);
            end
            stretch = [x, end_];
            value = root_finder_over(code, start, frame, stretch);
            rise = root_finder_slope;
            first = root_finder_sign_of(value);
            last = first;
            is_monotonic = ~interval_has_zero(rise) && interval_is_finite(stretch);
            if interval_has_zero(value) && is_monotonic
                first = root_finder_sign_of(interval_machine_integrand_at(code, start, frame, [x, x]));
                last = root_finder_sign_of(interval_machine_integrand_at(code, start, frame, [end_, end_]));
            elseif interval_has_zero(value) && interval_is_finite(stretch)
                middle = interval_machine_integrand_at(code, start, frame, interval_of(interval_middle(stretch)));
                if interval_is_finite(rise)
                    value = interval_meet(value, ...
                            interval_add(middle, ...
                            interval_multiply(rise, ...
                            interval_subtract(stretch, interval_of(interval_middle(stretch))))));
                end
                first = root_finder_sign_of(value);
                last = first;
                is_blurred = interval_has_zero(middle) && interval_is_finite(value) && interval_width(value) ...
                        <= 2 * interval_width(middle);
                is_shortest = interval_width(stretch) <= TOLERANCE_ROUNDING * interval_magnitude(stretch) + 1e-100;
                if first == 0 && ~is_blurred && ~is_shortest
                    last = 2;
                end
            end

            if last == 2
                length = interval_width(stretch) * ROOT_FINDER_SHRINK;
            else
                may_vanish = interval_has_zero(value) && (first ~= last || first == 0);
                is_pole = for_value && may_vanish && ~is_monotonic && ~interval_is_finite(value);
                was_clear = interval_is_empty(suspect);
                zeros_ = stretch;
                if may_vanish && is_monotonic && ~(for_value && first * last < 0)
                    zeros_ = root_finder_contracted(code, start, frame, stretch, rise);
                end

                if is_pole
                    suspect = interval_empty();
                elseif may_vanish
                    suspect = interval_hull(suspect, zeros_);
                end

                % A sign counts only from where every lower limit has been passed.
                crosses = first * last < 0 && zeros_(1) >= lower(2);
                has_flipped = sign * last < 0 && (interval_is_finite(value) || ~may_vanish || is_monotonic);
                is_at_edge = for_value && ~interval_is_empty(suspect) ...
                        && (suspect(1) == lower(1) || interval_is_empty(value));
                if crosses || (has_flipped && ~interval_is_empty(suspect)) || is_at_edge
                    root_finder_is_found = true;
                    root_finder_is_simple = crosses && was_clear;
                    out = suspect;
                    return;
                end

                loses_sign = interval_is_empty(value) || (may_vanish && ~is_monotonic && ~interval_is_finite(value));
                if loses_sign
                    sign = 0;
                elseif last ~= 0 && end_ >= lower(2)
                    sign = last;
                end
                if for_value && last ~= 0
                    suspect = interval_empty();
                end
                is_last = end_ == upper(2);
                x = end_;
                length = 2 * interval_width(stretch);
            end
        end

        root_finder_is_simple = false;
        root_finder_is_found = is_last && ~interval_is_empty(suspect) && interval_is_finite(suspect);
        if ~is_last && for_value
            integrator_pass_over();
        end

        if is_last
            out = suspect;
        else
            out = interval_hull(suspect, [x, upper(2)]);
        end
    end
%@ function root_finder_contracted
    % Newton's method in intervals keeps every zero of a monotonic stretch.
    function out = root_finder_contracted(code, start, frame, stretch, rise)
        zeros_ = stretch;
        known = rise;
        width = Inf;
        while interval_width(zeros_) < 0.8 * width && interval_width(zeros_) > 0
            width = interval_width(zeros_);
            middle = interval_machine_integrand_at(code, start, frame, interval_of(interval_middle(zeros_)));
            zeros_ = interval_meet(zeros_, interval_subtract(interval_of(interval_middle(zeros_)), ...
                    interval_divide(middle, known)));
            if ~interval_is_empty(zeros_)
                root_finder_over(code, start, frame, zeros_);
                known = interval_meet(known, root_finder_slope);
            end
        end

        out = zeros_;
    end
%@ function root_finder_narrowed
    % False position with the Illinois rule, and now and then a step by halves.
    function out = root_finder_narrowed(code, start, frame, from, to)
        low = from;
        high = to;
        at_low = point_machine_value_at(code, start, frame, low);
        at_high = point_machine_value_at(code, start, frame, high);
        % Where the program comes to 0 and stays there, the first such place is meant.
        while at_high == 0 && abs(at_low) > 0 && low / 2 + high / 2 > low && low / 2 + high / 2 < high
            middle = low / 2 + high / 2;
            is_zero = point_machine_value_at(code, start, frame, middle) == 0;
            if is_zero
                low = low;
            else
                low = middle;
            end
            if is_zero
                high = middle;
            end
        end

        if ~(at_low * at_high < 0)
            if abs(at_high) < abs(at_low)
                out = high;
                return;
            else
                out = low;
                return;
            end
        end

        side = 0;
        steps = 0;
        while high - low > TOLERANCE_ROUNDING / 4 * most(abs(low), abs(high)) && steps < ROOT_FINDER_MOST_STEPS
            steps = steps + 1;
            x = low + (high - low) * (at_low / (at_low - at_high));
            if x == low || x == high
                % The root is this end, unless the other end is far too steep to say.
                if x == low
                    beside = low + TOLERANCE_ROUNDING * abs(x);
                else
                    beside = high - TOLERANCE_ROUNDING * abs(x);
                end
                if mod(steps, 2) == 1
                    x = beside;
                end
            end

            if x > low && x < high && mod(steps, 8) ~= 0
                x = x;
            else
                x = low / 2 + high / 2;
            end
            value = point_machine_value_at(code, start, frame, x);
            if value == 0 || isnan(value)
                out = x + value;
                return;
            end

            if (value < 0) == (at_low < 0)
                low = x;
                at_low = value;
                if side > 0
                    at_high = at_high / 2;
                end
                side = 1;
            else
                high = x;
                at_high = value;
                if side < 0
                    at_low = at_low / 2;
                end
                side = -1;
            end
        end

        out = low / 2 + high / 2;
    end
%@ overview Summer
    % ---- Summer ----
    % Sums with no closed form, between whole limits. An endless sum's program has two more results: v f'/f, and v,
    % which is k plus a constant. While the first lies between two numbers, the terms lie between two powers of v, whose
    % tails are known.
%@ whole SUMMER_MOST_TERMS
    % The most terms that one sum adds.
    SUMMER_MOST_TERMS = 100000;
%@ constant SUMMER_RUNS
    % Between limits that are not known exactly, the terms are bounded in this many runs.
    SUMMER_RUNS = 128.0;
%@ whole SUMMER_TERMS_FOR_WIDE_ARGUMENTS
    SUMMER_TERMS_FOR_WIDE_ARGUMENTS = 512;
%@ constant SUMMER_TERMS_PER_PANEL
    SUMMER_TERMS_PER_PANEL = 20.0;
%@ constant SUMMER_TAIL_SHARE
    SUMMER_TAIL_SHARE = 1e-12;
%@ constant SUMMER_USABLE_SHARE
    SUMMER_USABLE_SHARE = 1e-09;
%@ function summer_value_of
    % The sum, for arguments in a frame of the PointMachine. NaN if it has no value.
    function out = summer_value_of(code, start, frame, a, b)
        first = -whole_below(-a);
        count = whole_below(b) - first + 1;
        if isinf(b) && count > 0 && code(start + HEADER_RESULTS + 1) > 1
            integrator_take_arguments(code, start, frame);
            regularity = interval_machine_regularity;
            bounds = summer_endless(code, start, frame, first);
            interval_machine_regularity = regularity;
            if interval_is_empty(bounds) || interval_width(bounds) <= SUMMER_USABLE_SHARE ...
                    * interval_magnitude(bounds) + 1e-250
                out = interval_middle(bounds);
                return;
            end
        end

        if ~(count <= SUMMER_MOST_TERMS)
            if count > 0
                integrator_pass_over();
            end

            out = NaN;
            return;
        end

        sum = 0.0;
        terms = fix(most(count, 0.0));
        for k = 0:terms - 1
            sum = sum + point_machine_value_at(code, start, frame, first + k);
        end

        out = sum;
    end
%@ function summer_enclose
    % Bounds a sum whose limits are in these registers.
    function out = summer_enclose(code, start, frame, from, to)
        a = interval_machine_registers{from + 1};
        b = interval_machine_registers{to + 1};
        if interval_is_empty(a) || interval_is_empty(b)
            out = interval_empty();
            return;
        end

        first = [ceil(a(1)), ceil(a(2))];
        last = [floor(b(1)), floor(b(2))];
        is_exact = first(1) == first(2) && last(1) == last(2);
        if ~is_exact && (interval_machine_moves(from + 1) || interval_machine_moves(to + 1))
            interval_machine_regularity = REGULARITY_ROUGH;
        end

        if isinf(b(1)) && code(start + HEADER_RESULTS + 1) > 1 && interval_is_finite(first)
            out = interval_add(summer_added(code, start, frame, first(1), first(2) - 1, false, false), ...
                    summer_endless(code, start, frame, first(2)));
            return;
        end

        interval_machine_mark_moves(code, start, frame, false);
        if first(2) > last(1)
            out = summer_added(code, start, frame, first(1), last(2), false, false);
            return;
        end

        sum = summer_added(code, start, frame, first(2), last(1), true, is_exact);
        sum = interval_add(sum, summer_added(code, start, frame, first(1), first(2) - 1, false, false));
        out = interval_add(sum, summer_added(code, start, frame, last(1) + 1, last(2), false, false));
    end
%@ function summer_added
    % The terms from first to last, or if they are not sure to count, any of them.
    function out = summer_added(code, start, frame, first, last, is_sure, is_exact)
        interval_machine_mark_moves(code, start, frame, false);
        count = last - first + 1;
        if ~(abs(first) + abs(last) < 1000000000000000.0)
            any = interval_machine_integrand_at(code, start, frame, [first, last]);
            if count > 0
                out = interval_multiply(interval_hull(any, [0.0, 0.0]), [0.0, 2 * count]);
                return;
            else
                out = [0.0, 0.0];
                return;
            end
        end

        if is_exact && count <= SUMMER_MOST_TERMS
            run = 1.0;
        else
            run = ceil(count / SUMMER_RUNS);
        end
        sum = [0.0, 0.0];
        k = first;
        while k <= last
            end_ = least(k + run - 1, last);
            term = interval_machine_integrand_at(code, start, frame, [k, end_]);
            if is_sure
                term = term;
            else
                term = interval_hull(term, [0.0, 0.0]);
            end
            if run == 1
                sum = interval_add(sum, term);
            else
                sum = interval_add(sum, interval_multiply(term, interval_of(end_ - k + 1)));
            end
            panels_work = panels_work + (1 / SUMMER_TERMS_PER_PANEL);
            k = end_ + 1;
        end

        out = sum;
    end
%@ function summer_endless
    % Empty if it diverges. The tail is tried each time that the number of terms has doubled.
    function out = summer_endless(code, start, frame, first)
        if interval_machine_has_wide_arguments(code, start, frame)
            most_ = SUMMER_TERMS_FOR_WIDE_ARGUMENTS;
        else
            most_ = SUMMER_MOST_TERMS;
        end
        sum = [0.0, 0.0];
        total = interval_entire();
        next = first;
        count = 8.0;
        while count <= most_ && ~interval_is_empty(sum)
            sum = interval_add(sum, summer_added(code, start, frame, next, first + count - 1, true, true));
            next = first + count;
            if next > 1
                tail = summer_tail_after(code, start, frame, next - 1);
            else
                tail = interval_entire();
            end
            total = interval_add(sum, tail);
            if interval_is_empty(total) || interval_width(tail) <= SUMMER_TAIL_SHARE * interval_magnitude(sum) ...
                    + interval_width(sum)
                out = total;
                return;
            end

            count = count * 2;
        end

        out = total;
    end
%@ function summer_tail_after
    % The terms after n. For (v/w)^-p after v = w, Euler and Maclaurin's series has partial sums on either side.
    function out = summer_tail_after(code, start, frame, n)
        regularity = interval_machine_regularity;
        term = interval_machine_integrand_at(code, start, frame, [n, n]);
        w = interval_machine_registers{interval_machine_register_of(code, start, frame, 2) + 1};
        interval_machine_mark_moves(code, start, frame, true);
        interval_machine_regularity = REGULARITY_SMOOTH;
        all = interval_machine_integrand_at(code, start, frame, [n, Inf]);
        power = interval_negate(interval_machine_registers{interval_machine_register_of(code, start, frame, 1) + 1});
        is_smooth = interval_machine_regularity == REGULARITY_SMOOTH;
        interval_machine_regularity = regularity;
        if interval_magnitude(all) == 0
            out = [0.0, 0.0];
            return;
        end

        if ~is_smooth || ~(power(1) > 1 && w(1) > 0)
            diverges = low_of(interval_abs(all)) > 0 || (is_smooth && w(1) > 0 && power(2) <= 1 + TOLERANCE_ROUNDING ...
                    && ~interval_has_zero(term));
            if diverges
                out = interval_empty();
                return;
            else
                out = interval_entire();
                return;
            end
        end

        plain = interval_divide(w, interval_subtract(power, [1.0, 1.0]));
        most_ = interval_add(interval_subtract(interval_divide(w, interval_subtract(interval_of(power(1)), ...
                [1.0, 1.0])), [0.5, 0.5]), interval_divide(interval_of(power(1)), interval_multiply(w, [12.0, 12.0])));
        p = interval_of(power(2));
        least_ = interval_subtract(interval_add(interval_subtract(interval_divide(w, ...
                interval_subtract(p, [1.0, 1.0])), [0.5, 0.5]), ...
                interval_divide(p, interval_multiply(w, [12.0, 12.0]))), ...
                interval_divide(interval_multiply(interval_multiply(p, interval_add(p, [1.0, 1.0])), ...
                interval_add(p, [2.0, 2.0])), interval_multiply(interval_multiply(interval_multiply(w, w), w), ...
                [720.0, 720.0])));
        if least_(1) > 0 && power(2) < w(1)
            low = least_(1);
        else
            low = most(0.0, low_of(interval_subtract(plain, [0.5, 0.5])));
        end
        out = interval_multiply(term, [low, least(plain(2), most_(2))]);
    end
%@ overview Tolerance
    % ---- Tolerance ----
    % Each tolerance and limit of the search, with its reason. Unless it says otherwise, each is relative.
%@ constant TOLERANCE_ROUNDING
    % A few roundings of a double. Two constants this close are equal, so that 3*0.1 is 0.3.
    TOLERANCE_ROUNDING = 1e-15;
%@ constant TOLERANCE_NOISE
    % The rounding of a whole formula. A gain below it is no gain.
    TOLERANCE_NOISE = 1e-14;
%@ constant TOLERANCE_TIE
    % Two optima this close are tied, and rules rather than rounding choose between them.
    TOLERANCE_TIE = 1e-11;
%@ constant TOLERANCE_GAP
    % The gap that a certificate promises.
    TOLERANCE_GAP = 1e-06;
%@ constant TOLERANCE_NEGLIGIBLE
    % A change in the objective below this would not show in results, which have ten digits.
    TOLERANCE_NEGLIGIBLE = 1e-09;
%@ constant TOLERANCE_CONVERGED_STEP
    % A Newton step this short ends a climb, as the next would be below rounding.
    TOLERANCE_CONVERGED_STEP = 1e-09;
%@ constant TOLERANCE_NEARLY_CONVERGED_STEP
    % A Newton step this short ends a climb if the steps are shrinking quadratically.
    TOLERANCE_NEARLY_CONVERGED_STEP = 1e-06;
%@ constant TOLERANCE_TRUSTED_STEP
    % The gain of a Newton step this short is about that of rounding, so it need not show one.
    TOLERANCE_TRUSTED_STEP = 0.0001;
%@ constant TOLERANCE_SHORTEST_STEP
    % A step this short no longer changes a double.
    TOLERANCE_SHORTEST_STEP = 1e-16;
%@ constant TOLERANCE_NEXT_DOUBLE
    % A step this long always changes one.
    TOLERANCE_NEXT_DOUBLE = 4e-16;
%@ constant TOLERANCE_OVERFLOWING_PIVOT
    % A pivot this small beside the right side would make the solution overflow.
    TOLERANCE_OVERFLOWING_PIVOT = 1e-100;
%@ constant TOLERANCE_LAST_TERM
    % A term this small beside a sum no longer changes it.
    TOLERANCE_LAST_TERM = 1e-18;
%@ constant TOLERANCE_ACTIVE
    % A point this near a constraint lies on it.
    TOLERANCE_ACTIVE = 1e-11;
%@ constant TOLERANCE_TYPED_EQUATION
    % How nearly an equation must hold at a point that the user typed to about ten digits.
    TOLERANCE_TYPED_EQUATION = 1e-09;
%@ constant TOLERANCE_PIVOT
    % A pivot this small beside its diagonal entry leaves no digits in the Newton step.
    TOLERANCE_PIVOT = 1e-13;
%@ constant TOLERANCE_DEPENDENT
    % A normal whose square shrinks this much beside the earlier ones depends on them.
    TOLERANCE_DEPENDENT = 1e-18;
%@ constant TOLERANCE_FAR
    % How far out an infinite end is scanned, and the reciprocal of how near an end that has no value.
    TOLERANCE_FAR = 1e30;
%@ constant TOLERANCE_RUNAWAY
    % A decision beyond this size, or below its reciprocal, has run off to an end and shows no scale.
    TOLERANCE_RUNAWAY = 1e20;
%@ constant TOLERANCE_SUSPECT_SIZE
    % A decision beyond this size may only seem to be at a peak, because its derivatives have cancelled.
    TOLERANCE_SUSPECT_SIZE = 1000000000.0;
%@ constant TOLERANCE_OVERFLOW
    % An objective of this size is about to overflow in its derivatives.
    TOLERANCE_OVERFLOW = 1e250;
%@ constant TOLERANCE_LARGEST
    % A number of this size can still be added and scaled without overflow.
    TOLERANCE_LARGEST = 1e290;
